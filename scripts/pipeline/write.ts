import { existsSync, readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { effectiveWrites, type Writes, writeAll } from "../refresh/transaction.js";
import { pathsOf } from "./brokers.js";
import type { Build } from "./build.js";

/** Every file under a folder, by its path from there, with forward slashes. */
export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** What would bring the checkout in line with a build. A stray file in the client's folder maps to `null`. */
export function pendingWrites(root: string, { broker, files }: Pick<Build, "broker" | "files">): Writes {
  const { client } = pathsOf(broker);
  const present = filesUnder(join(root, client)).map((name) => [`${client}/${name}`, null] as const);
  return effectiveWrites(root, new Map<string, string | null>([...present, ...files]));
}

/** Writes a build, all or nothing, and returns the paths that changed. */
export function writeBuild(root: string, build: Build): string[] {
  const writes = pendingWrites(root, build);
  if (writes.size > 0) writeAll(root, writes);
  return [...writes.keys()];
}
