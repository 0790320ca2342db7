import { relative, resolve } from "node:path";
import { buildSync } from "esbuild";
import { entryPointsOf, type Package } from "./packages.js";

/** The package whose JavaScript is joined. Node.js spends more on finding and opening its small files than on running them. */
export const CHUNKED = "brokerline";

/**
 * A package's JavaScript as its entry points and the chunks that they share, so each class still exists once and a lazy
 * import stays lazy. As from `emit`, each file has the path that it would have beside the source.
 */
export function emitChunks(root: string, chunked: Package): Map<string, string> {
  const source = `${chunked.folder}/src`;
  const { outputFiles } = buildSync({
    absWorkingDir: resolve(root),
    entryPoints: entryPointsOf(chunked).map(({ stem }) => `./${stem}.ts`),
    outbase: source,
    outdir: source,
    chunkNames: "chunks/[name]-[hash]",
    write: false,
    bundle: true,
    splitting: true,
    packages: "external",
    // Not tsconfig.json, whose `paths` would draw the other packages in.
    tsconfig: "tsconfig.base.json",
    platform: "node",
    format: "esm",
    target: "node20",
  });
  return new Map(outputFiles.map(({ path, text }) => [relative(root, path).replaceAll("\\", "/"), text]));
}
