import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { read } from "../docs/pages.js";
import { ROOT } from "../support/paths.js";
import { install, run } from "./support.js";

const PAGE = read("docs/your-project.md");
const block = (title) => PAGE.split(`title="${title}"\n`)[1].split("```")[0];

const spec = (required) => `openapi: 3.0.3
info: { title: Acme, version: "1" }
servers: [{ url: "http://localhost" }]
paths:
  /orders:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: { required: [${required}], properties: { symbol: { type: string }, route: { type: string } } }
            example: { symbol: ACME }
      responses:
        "200":
          description: Placed
          content:
            application/json:
              schema: { required: [id], properties: { id: { type: string } } }
              example: { id: order-1 }
`;

/** Follows the manual's page, with its own commands, test file and workflow, in a project with the install from git. */
export function testOwnProject(project: string) {
  const shell = (command) => run(project, "sh", ["-c", command], { RUNNER_TEMP: project, npm_config_yes: "false" });
  const failure = (command) => shell(`${command}; echo "exit $?"`);
  const compile = () =>
    failure(
      `node ${join(ROOT, "node_modules/typescript/bin/tsc")} --strict --noEmit --skipLibCheck --module NodeNext acme.test.ts`,
    );
  const stepsOf = (job) =>
    parse(block(".github/workflows/api-client.yml")).jobs[job].steps.flatMap(({ run = "" }) =>
      run.startsWith("npx") ? run : [],
    );

  describe("the generator, in the user's own project", () => {
    test("init makes a client that compiles, answers from its mocks and passes its round trips", async () => {
      await install(project, "npm", ["openapi-fetch@0.17", "zod@4", "msw@2", "vitest@4", "vite@7"]);
      writeFileSync(join(project, "openapi.yaml"), spec("symbol"));
      writeFileSync(join(project, "acme.test.ts"), block("acme.test.ts"));
      await shell(/^npx brokerline-codegen init .*/m.exec(PAGE)[0]);
      expect(await compile()).toBe("exit 0\n");
      expect(await shell(`export NO_COLOR=1; ${stepsOf("check").join(" && ")}`)).toMatch(/acme: up to date.*2 passed/s);
    });

    test("drift fails after an edit, until the client is rebuilt", async () => {
      appendFileSync(join(project, "src/acme/types.ts"), "// mine\n");
      expect(await failure("npx brokerline-codegen drift")).toMatch(/src\/acme\/types\.ts differs.*exit 1/s);
      await shell("npx brokerline-codegen rebuild && npx brokerline-codegen drift");
    });

    test("refresh reports a break that a stale example hides, and the old call no longer compiles", async () => {
      writeFileSync(join(project, "openapi.yaml"), spec("symbol, route"));
      expect(await shell(stepsOf("refresh").join(" && "))).toMatch(/Breaking:.*route: now required.*major release/s);
      expect(readFileSync(join(project, "report.md"), "utf8")).toContain("### Breaking");
      expect(await compile()).toContain("'route' is missing");
    });
  });
}
