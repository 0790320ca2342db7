import { z } from "zod";
import { readStored } from "../../packages/codegen/src/project/stored.js";

const TARGETS = ["operation", "request", "message", "schema", "test", "skip"] as const;

const text = z.string().min(1);
const list = z.union([text, z.array(text).min(1)]).transform((value) => [value].flat());
const pointer = z.string().regex(/^(\/|$)/, "A JSON pointer starts with /");

const ENTRY = z
  .strictObject({
    files: list,
    operation: text.optional(),
    status: z.int().min(200).max(599).optional(),
    request: text.optional(),
    message: list.optional(),
    schema: text.optional(),
    test: text.optional(),
    skip: text.optional(),
    pointer: pointer.optional(),
    where: z.record(pointer, z.unknown()).optional(),
  })
  .refine(
    (entry) => TARGETS.filter((target) => target in entry).length === 1,
    `Give exactly one of ${TARGETS.join(", ")}`,
  );

const MANIFEST = z.strictObject({
  version: z.literal(1),
  samples: z.array(ENTRY),
  corruptExamples: z.array(z.strictObject({ pointer, reason: text })).default([]),
});

/** specs/<broker>/samples.yaml: what each sample is checked against. */
export type Manifest = z.infer<typeof MANIFEST>;
export type Entry = z.infer<typeof ENTRY>;

export function readManifest(root: string, broker: string): Manifest {
  return readStored(root, `specs/${broker}/samples.yaml`, MANIFEST);
}

const WILDCARDS: Record<string, string> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

export function matchesGlob(glob: string, file: string): boolean {
  return new RegExp(`^${glob.replace(/\*\*\/?|[^\w/-]/g, (token) => WILDCARDS[token] ?? `\\${token}`)}$`).test(file);
}
