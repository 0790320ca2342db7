import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeManifest } from "../bundle/write.js";
import { derivedFiles } from "./derive.js";

export async function syncBrokers(root: string): Promise<void> {
  for (const [path, text] of await derivedFiles(root)) writeFileSync(join(root, path), text);
  writeManifest(root);
}
