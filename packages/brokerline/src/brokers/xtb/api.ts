import type { components, operations, paths } from "@brokerline/xtb-api";
import type { Foundation } from "../../client/foundation.js";

export type Schemas = components["schemas"];
export type Trade = Schemas["Trade"];

/** A log-in, which lives as long as its socket. */
export interface Login {
  readonly socket: string;
  readonly streamSessionId: string;
}

export type XtbFoundation = Foundation<"xtb", paths, operations, Login>;
