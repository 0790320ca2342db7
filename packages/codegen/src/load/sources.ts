import { realpath } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { SpecError, walkObjects } from "../document/index.js";
import { LIMITS } from "../document/limits.js";
import { decodeText } from "./decode.js";
import { collectBytes, parseData, readBytes, tooLarge } from "./read-data.js";

export interface LoadOptions {
  /** Follows `$ref`s to http and https addresses. */
  allowNetwork?: boolean;
  /** The folder within which `$ref`s may lead to other files. By default, the one above the spec's own. */
  root?: string;
}

const SCHEMA_TYPE = /^(string|number|integer|boolean|object|array)\b/;
const SPEC_KEYS = ["$ref", "schema", "properties", "enum", "allOf", "oneOf", "anyOf", "responses", "in"];

function isRemote(url: URL): boolean {
  return url.protocol === "http:" || url.protocol === "https:";
}

/** For messages: without the credentials or the query that an address may carry. */
function nameOf(url: URL): string {
  return isRemote(url) ? `${url.origin}${url.pathname}` : fileURLToPath(url);
}

async function download(url: URL): Promise<Uint8Array> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(LIMITS.downloadSeconds * 1000) });
    if (response.ok && response.body) return await collectBytes(response.body, nameOf(url));
    await response.body?.cancel();
    throw new SpecError(`Cannot download ${nameOf(url)}: HTTP ${response.status}`);
  } catch (cause) {
    if (cause instanceof SpecError) throw cause;
    throw new SpecError(`Cannot download ${nameOf(url)}: no complete answer came`, { cause });
  }
}

/** One folder up allows `../common/errors.yaml`, unless that would open a home folder or the whole disk. */
function defaultRoot(spec: string): string {
  const above = dirname(dirname(spec));
  const isTooWide = [homedir(), dirname(homedir()), tmpdir(), dirname(above)].includes(above);
  return isTooWide ? dirname(spec) : above;
}

/** Whether data has a schema, a parameter, a response or a reference anywhere in it, as settings and keys do not. */
function looksLikeSpec(data: unknown): boolean {
  let found = false;
  walkObjects(data, (object) => {
    found ||= SCHEMA_TYPE.test(String(object.type)) || SPEC_KEYS.some((key) => key in object);
  });
  return found;
}

/** The other files of one spec: which of them it may read, and their contents, each read once. */
export class Sources {
  readonly #contents = new Map<string, unknown>();
  readonly #spec: URL;
  readonly #options: LoadOptions;
  #bytes = 0;

  constructor(spec: URL, options: LoadOptions) {
    this.#spec = spec;
    this.#options = options;
  }

  /** The data at an address; `undefined` for a missing file, or a network that is not allowed. */
  async read(url: URL, from: URL): Promise<unknown> {
    if (!this.#contents.has(url.href)) this.#contents.set(url.href, await this.#load(url, from));
    return this.#contents.get(url.href);
  }

  async #load(url: URL, from: URL): Promise<unknown> {
    if (this.#contents.size >= LIMITS.files) {
      throw new SpecError(`${nameOf(this.#spec)} is past the limit of ${LIMITS.files} files`);
    }
    const bytes = isRemote(url) ? this.#options.allowNetwork && (await download(url)) : await this.#readFile(url, from);
    if (!bytes) return undefined;
    this.#bytes += bytes.length;
    if (this.#bytes > LIMITS.bytes) throw tooLarge(`${nameOf(this.#spec)}, with the files that it refers to,`);
    const data = parseData(decodeText(bytes, nameOf(url)), nameOf(url));
    const isNearby =
      isRemote(url) || this.#options.root !== undefined || url.href.startsWith(new URL(".", this.#spec).href);
    if (isNearby || looksLikeSpec(data)) return data;
    throw new SpecError(
      `${nameOf(from)} refers to ${nameOf(url)}, which is outside its folder and is no part of a spec`,
    );
  }

  async #readFile(url: URL, from: URL): Promise<Uint8Array | undefined> {
    if (url.protocol !== "file:" || url.host !== "" || /%2f|%5c|%00/i.test(url.pathname)) return undefined;
    const refuse = (why: string): never => {
      throw new SpecError(`${nameOf(from)} refers to ${nameOf(url)}, which is not read: ${why}`);
    };
    if (isRemote(from)) refuse("a downloaded document may not refer to local files");
    // Real paths, so that a symbolic link is no way out.
    const file = await realpath(url).catch(() => undefined);
    if (file === undefined) return undefined;
    const root = await realpath(this.#options.root ?? defaultRoot(fileURLToPath(this.#spec)));
    const path = relative(root, file);
    const steps = path.split(sep);
    if (isAbsolute(path) || steps[0] === "..") refuse(`it is outside ${root}. Name a wider root folder to allow it.`);
    if (steps.some((step) => step.startsWith("."))) refuse("it is hidden, or in a hidden folder");
    if (!/\.(json|ya?ml)$/i.test(file)) refuse("it is not a .json, .yaml or .yml file");
    return readBytes(file);
  }
}
