import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, listPackages, readManifest } from "../workspace/packages.js";
import { camelCase, FACADE, pascalCase, SIMULATOR } from "./names.js";

/** A new broker starts as a copy of the example, which already passes the contract suite. */
const EXAMPLE = "examples/acme-trade";

/** The example imports packages. Inside them, the same things have other addresses. */
const IMPORTS: [RegExp, string][] = [
  [/"\.\.\/api\/types\.js"/g, '"@brokerline/acme-trade-api"'],
  [/"\.\.\/api\/(\w+)\.js"/g, '"@brokerline/acme-trade-api/$1"'],
  // Every command of the CLI loads every definition, so a definition must not load the whole kit.
  [
    /import \{ commonSettings, defineBroker \} from "brokerline\/kit";/g,
    'import { defineBroker } from "../../client/definition.js";\nimport { commonSettings } from "../../client/settings.js";',
  ],
  [/"(brokerline|@brokerline\/simulator)\/kit"/g, '"../../kit/index.js"'],
];

const PAGE = `# Acme Trade

This client has not run against the live service.

## Quick start

\`\`\`ts
import { simulate } from "@brokerline/simulator";
import { acmeTrade } from "brokerline/acme-trade";

await using sim = await simulate("acme-trade"); // for a real account: acmeTrade({ apiKey })
await using broker = acmeTrade(sim.options);
console.log(await broker.positions(sim.accountId).all());
\`\`\`
`;

const API_README = `# @brokerline/acme-trade-api

Generated raw client, types and schemas for Acme Trade. It is unofficial, and has not run against the live service.
It does not log in, pace its calls or guard against writes: \`brokerline/acme-trade\` does, and offers these operations as \`broker.api\`.

Needs Node.js 20.19 or later, and is ESM only. The manual is in the repository: \`docs/generated-clients.md\`, \`docs/brokers/acme-trade.md\`. MIT licence.
`;

function check(root: string, name: string, title: string): void {
  if (!/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/.test(name))
    throw new Error("A broker's name is in kebab case, such as acme-trade");
  if (!/^[\p{L}\p{N}][\p{L}\p{N} .&-]{0,59}$/u.test(title))
    throw new Error("A title is letters, digits, blanks, ., & and -");
  const folders = [FACADE, SIMULATOR, "packages/clients", "specs"].map((parent) => `${parent}/${name}`);
  const taken = [...folders, `docs/brokers/${name}.md`].find((path) => existsSync(join(root, path)));
  if (taken) throw new Error(`There is ${taken} already`);
  if (readManifest(root).exports?.[`./${name}`]) throw new Error(`brokerline/${name} is an entry point already`);
}

/** The files that a new broker starts with, by path. All are in its own folders, or are its page. */
export function scaffoldFiles(root: string, name: string, title: string): Map<string, string> {
  check(root, name, title);
  const read = (path: string): string => readFileSync(join(root, path), "utf8");
  const copyOf = (from: string, to: string): [string, string][] =>
    filesIn(root, `${EXAMPLE}/${from}`, "").map((path) => [
      path.replace(`${EXAMPLE}/${from}`, `${to}/${name}`),
      IMPORTS.reduce((text, [pattern, address]) => text.replace(pattern, address), read(path)),
    ]);
  const sibling = listPackages(root).find(({ generated }) => generated);
  const manifest = {
    ...sibling?.manifest,
    name: "@brokerline/acme-trade-api",
    version: "0.1.0",
    description: "Generated raw client, types and schemas for Acme Trade",
  };
  const files: [string, string][] = [
    ...copyOf("src/client", FACADE),
    ...copyOf("src/simulator", SIMULATOR),
    [`${FACADE}/${name}/index.ts`, 'export { type AcmeTrade, type AcmeTradeOptions, acmeTrade } from "./client.js";\n'],
    [`specs/${name}/source.yaml`, read(`${EXAMPLE}/specs/acme-trade/source.yaml`)],
    [`packages/clients/${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`],
    [`packages/clients/${name}/tsconfig.build.json`, read(`${sibling?.folder}/tsconfig.build.json`)],
    [`packages/clients/${name}/README.md`, API_README],
    [`docs/brokers/${name}.md`, PAGE],
  ];
  const words = { "acme-trade": name, acmeTrade: camelCase(name), AcmeTrade: pascalCase(name), "Acme Trade": title };
  const renamed = (text: string): string =>
    text.replace(new RegExp(Object.keys(words).join("|"), "g"), (word) => words[word as keyof typeof words]);
  return new Map(files.map(([path, text]) => [path, renamed(text)]));
}
