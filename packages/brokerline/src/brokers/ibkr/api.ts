import type { components, operations, paths } from "@brokerline/ibkr-api";
import type { Foundation } from "../../client/foundation.js";
import type { Credentials } from "./auth/door.js";

export type Schemas = components["schemas"];

/** What a request is sent under. A `Visit` is one. */
export interface Pass {
  readonly credentials: Credentials;
}

export type IbkrFoundation = Foundation<"ibkr", paths, operations, Pass>;
