import type { Package } from "../workspace/packages.js";
import { withoutComments } from "./print.js";
import { type Declaration, readSurfaces, type Surface } from "./surface.js";

export const GENERATED = "Written by `pnpm api:report`. Do not edit.";

/** `@brokerline/simulator/mail` gives `simulator-mail`. */
export const slugOf = (specifier: string): string => specifier.replace("@brokerline/", "").replaceAll("/", "-");

function report({ specifier, exported, reached, borrowed }: Surface): string {
  const bare = ({ text }: Declaration): string => withoutComments(text);
  const blocks = [
    `// ${specifier}\n// ${GENERATED}`,
    borrowed.map((origin) => `import ${origin}`).join("\n"),
    ...exported.map((declaration) => `export ${bare(declaration)}`),
    ...reached.map(bare),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

// The title keeps the tests of the manual from running a declaration as a program.
const fenced = (text: string): string => `\`\`\`typescript title="declaration"\n${text}\n\`\`\``;

function page({ specifier, exported, reached }: Surface): string {
  const blocks = [
    `# \`${specifier}\``,
    `<!-- ${GENERATED} -->`,
    exported.map(({ name }) => `\`${name}\``).join(", "),
    ...exported.flatMap(({ name, text }) => [`## ${name}`, fenced(text)]),
  ];
  if (reached.length > 0) {
    blocks.push("## Supporting types", "The exports above use these. They cannot be imported by name.");
    blocks.push(fenced(reached.map(({ text }) => text).join("\n\n")));
  }
  return `${blocks.join("\n\n")}\n`;
}

function contents(surfaces: Surface[]): string {
  const rows = surfaces.map(({ specifier, exported }) => {
    const values = exported.filter(({ text }) => /^(function|class|const) /.test(withoutComments(text)));
    return `| [\`${specifier}\`](${slugOf(specifier)}.md) | ${values.map(({ name }) => `\`${name}\``).join(", ")} |`;
  });
  return [
    `# API reference\n\n<!-- ${GENERATED} -->\n`,
    "The declarations of each entry point. The raw clients are in [Generated clients](../generated-clients.md).\n",
    "| Entry point | Functions, classes and constants |\n| --- | --- |",
    `${rows.join("\n")}\n`,
  ].join("\n");
}

/** The reports and the reference pages of the hand-written packages, by path. Throws on `any` in a public type. */
export function typeReports(root: string, packages: readonly Package[]): [path: string, text: string][] {
  const surfaces = readSurfaces(root, packages);
  const untyped = surfaces.flatMap(({ specifier, exported, reached }) =>
    [...exported, ...reached].filter(({ hasAny }) => hasAny).map(({ name }) => `${name} (${specifier})`),
  );
  if (untyped.length > 0) throw new Error(`A public type holds \`any\`: ${untyped.join(", ")}`);
  return [
    ...surfaces.flatMap((surface): [string, string][] => [
      [`api/${slugOf(surface.specifier)}.txt`, report(surface)],
      [`docs/api/${slugOf(surface.specifier)}.md`, page(surface)],
    ]),
    ["docs/api/README.md", contents(surfaces)],
  ];
}
