import { posix } from "node:path";
import { entryPointsOf, type Manifest, type Package, type Ranges, stemOf } from "../workspace/packages.js";

/** Where a file of a package lies in the bundle. */
export const bundledPath = (path: string): string => path.replace(/^packages\//, "dist/");

/** The third-party packages of one kind. One install has one copy of each, so the packages must agree on its range. */
function thirdParty(packages: Package[], kind: "dependencies" | "optionalDependencies" | "peerDependencies"): Ranges {
  const ranges = new Map<string, string>();
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[kind] ?? {})) {
      if (range.startsWith("workspace:")) continue;
      const other = ranges.get(name) ?? range;
      if (other !== range) throw new Error(`${manifest.name} wants ${name}@${range}, and another package ${other}`);
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The fields of the root manifest that follow from the packages. `@brokerline/x` becomes `brokerline/x`. */
export function bundleManifest(packages: Package[]): Required<Omit<Manifest, "name" | "version">> {
  const exports = packages.flatMap(entryPointsOf).map(({ specifier, stem }) => {
    const file = `./${bundledPath(stem)}`;
    return [specifier.replace(/^@?brokerline/, "."), { types: `${file}.d.ts`, default: `${file}.js` }];
  });
  const bins = packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.bin ?? {}).map(([name, file]) => [name, `./${bundledPath(stemOf(folder, file))}.js`]),
  );
  const peers = thirdParty(packages, "peerDependencies");
  return {
    bin: Object.fromEntries(bins),
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
    dependencies: thirdParty(packages, "dependencies"),
    optionalDependencies: thirdParty(packages, "optionalDependencies"),
    peerDependencies: peers,
    peerDependenciesMeta: Object.fromEntries(Object.keys(peers).map((name) => [name, { optional: true }])),
  };
}

/** How one file of the repository imports another. */
export const relativeSpecifier = (from: string, stem: string): string =>
  `./${posix.relative(posix.dirname(from), stem)}.js`.replace(/^\.\/\.\./, "..");
