import { relative, resolve } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { entryPointsOf, type Package } from "./packages.js";

/** The package whose JavaScript is joined. Node.js spends more on finding and opening its small files than on running them. */
export const CHUNKED = "brokerline";

/**
 * A package's JavaScript as its entry points and the chunks that they share, so each class still exists once and a lazy
 * import stays lazy. As from `emit`, each file has the path that it would have beside the source.
 */
export function emitChunks(root: string, chunked: Package): Map<string, string> {
  const source = `${chunked.folder}/src`;
  const build = (stems: string[], more: Pick<BuildOptions, "external" | "inject">) =>
    buildSync({
      absWorkingDir: resolve(root),
      entryPoints: stems.map((stem) => `./${stem}.ts`),
      outbase: source,
      outdir: source,
      chunkNames: "chunks/[name]-[hash]",
      write: false,
      bundle: true,
      splitting: true,
      packages: "external",
      ...more,
      // Not tsconfig.json, whose `paths` would draw the other packages in.
      tsconfig: "tsconfig.base.json",
      platform: "node",
      format: "esm",
      target: "node20",
    }).outputFiles;
  const stems = entryPointsOf(chunked).map(({ stem }) => stem);
  // The list of brokers gets its own copy of their definitions. Sharing them would add files to every broker's import.
  const isList = (stem: string): boolean => stem === `${source}/brokers/registry`;
  const outputFiles = [
    ...build(
      stems.filter((stem) => !isList(stem)),
      { inject: ["./scripts/workspace/common-chunk.ts"] },
    ),
    ...build(stems.filter(isList), { external: ["*/index.js"] }),
  ];
  return new Map(outputFiles.map(({ path, text }) => [relative(root, path).replaceAll("\\", "/"), text]));
}
