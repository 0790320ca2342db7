/** What the loader refuses at once. The largest brokers' specs are about 1 MiB and 25 levels deep. */
export const LIMITS = {
  /** Bytes in one file, and in all the files of one spec together. */
  bytes: 64 * 2 ** 20,
  /** Characters in one YAML file, which takes far more time and memory to read than JSON. */
  yamlCharacters: 16 * 2 ** 20,
  /** Levels of objects and arrays. */
  depth: 200,
  /** Values that YAML aliases, or references, may add by repeating others. */
  repeatedValues: 1_000_000,
  /** Files in one spec. */
  files: 5_000,
  /** Seconds for one download, when the network is allowed. */
  downloadSeconds: 30,
} as const;

export function mebibytes(bytes: number): string {
  return `${bytes / 2 ** 20} MiB`;
}
