import type { RuntimeModule } from "./runtime-files.js";

/** What index.ts exports by itself, and so no function or enum may be called. */
export const INDEX_NAMES: readonly string[] =
  `Client ClientOptions InvalidReplyError SecurityScheme components configure
  createClient messages operations paths replyNumbers replyValidator`.split(/\s+/);

export function indexFile(runtime: RuntimeModule): string {
  return `import { type ApiClient, createApiClient, type ClientOptions as Options } from "${runtime("client")}";
import type { SecurityScheme } from "./functions.js";
import { replyNumbers } from "./numbers.js";
import { operations as table } from "./operations.js";
import type { paths } from "./types.js";

export { InvalidReplyError, replyValidator } from "${runtime("client")}";
export * from "./enums.js";
export * from "./functions.js";
export type { components, messages, operations, paths } from "./types.js";
export type ClientOptions = Options<SecurityScheme>;
export type Client = ApiClient<paths>;

/** A typed openapi-fetch client. Each operation goes to its own server unless \`baseUrl\` is given. */
export function createClient(options?: ClientOptions): Client {
  return createApiClient<paths>(table, options, replyNumbers);
}
`;
}
