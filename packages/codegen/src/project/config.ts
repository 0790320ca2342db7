import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { applyEdits, type JSONPath, modify } from "jsonc-parser";
import { z } from "zod";
import { SpecError } from "../document/index.js";
import { readStored, readText } from "./stored.js";

export const CONFIG_NAME = "brokerline-codegen.json";

const text = z.string().min(1);
const texts = z.array(text).readonly();

const DOCUMENT = z.strictObject({
  file: text,
  from: text.optional(),
  login: z.boolean().optional(),
  version: z.string().optional(),
  sha256: z
    .string()
    .regex(/^[\da-f]{64}$/)
    .optional(),
});

const SETTINGS = z
  .strictObject({
    documents: z.array(DOCUMENT).min(1),
    overlays: z.array(text),
    out: text,
    description: text,
    lock: text,
    lookIn: z.array(text),
    prose: z.enum(["keep", "drop"]),
    runtime: z.enum(["inline", "package"]),
    filter: z.strictObject({ tags: texts, paths: texts, excludeTags: texts, excludePaths: texts }).partial(),
    clean: z.boolean(),
    changeset: z.string().regex(/^[\w@/.{}~-]+$/, "Must be the name of a package"),
    allowNetwork: z.boolean(),
    root: text,
  })
  .partial();

export const SPEC_NAME = /^\w[\w.-]*$/;

const CONFIG = z.strictObject({
  version: z.literal(1),
  commands: z.strictObject({ rebuild: text, refresh: text }).optional(),
  defaults: SETTINGS.optional(),
  specs: z.record(z.string().regex(SPEC_NAME), SETTINGS),
});

export type Config = z.infer<typeof CONFIG>;
export type Settings = z.infer<typeof SETTINGS>;
/** With `sha256` it is a pinned copy of what another publishes; without, a file that the project writes itself. */
export type SpecDocument = z.infer<typeof DOCUMENT>;

export interface Project {
  /** The folder of the config file, where all its paths start. */
  root: string;
  file: string;
  config: Config;
}

function findConfig(start: string): string {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, CONFIG_NAME))) return join(folder, CONFIG_NAME);
    if (folder === dirname(folder)) {
      throw new SpecError(
        `There is no ${CONFIG_NAME} here or above. Make one: brokerline-codegen init <spec> --out <dir>`,
      );
    }
  }
}

/** Reads a config file: by default the nearest one, from the working folder upwards. */
export function loadProject(path: string = findConfig(process.cwd())): Project {
  if (!existsSync(path)) throw new SpecError(`Cannot read ${path}: there is no such file`);
  const [root, file] = [dirname(resolve(path)), basename(path)];
  return { root, file, config: readStored(root, file, CONFIG) };
}

/** A value to put into the config file; `undefined` removes the key. */
export type ConfigEdit = readonly [path: JSONPath, value: unknown];

/** The config file's text with these edits, and otherwise laid out as it was. */
export function editedConfig({ root, file }: Project, edits: readonly ConfigEdit[]): string {
  const before = existsSync(join(root, file)) ? readText(root, file) : '{\n  "version": 1\n}\n';
  const indent = /^[ \t]+/m.exec(before)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length };
  return edits.reduce(
    (json, [path, value]) => applyEdits(json, modify(json, path, value, { formattingOptions })),
    before,
  );
}
