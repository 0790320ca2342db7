import { existsSync, readdirSync } from "node:fs";
import { join, posix, relative, resolve, sep } from "node:path";

/** A path as the config file holds it: from the project's folder, and with forward slashes. */
export function fromRoot(root: string, path: string): string {
  return relative(root, resolve(root, path)).replaceAll(sep, "/") || ".";
}

/** Whether `path` is `folder`, or lies within it. */
export function isWithin(folder: string, path: string): boolean {
  return !/^\.\.(\/|$)/.test(posix.relative(folder, path));
}

/** Every file under a folder, by its path from there. */
export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => fromRoot(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** The files whose names fit a `*` in a path's last part. `a.yaml` comes before `a.b.yaml`. */
export function expand(root: string, pattern: string): string[] {
  const { dir, base } = posix.parse(pattern);
  if (!base.includes("*")) return [pattern];
  const fits = new RegExp(`^${base.replace(/\W/g, (mark) => (mark === "*" ? ".*" : `\\${mark}`))}$`);
  const names = existsSync(join(root, dir)) ? readdirSync(join(root, dir)).filter((name) => fits.test(name)) : [];
  return names
    .sort((a, b) => (posix.parse(a).name < posix.parse(b).name ? -1 : 1))
    .map((name) => posix.join(dir, name));
}
