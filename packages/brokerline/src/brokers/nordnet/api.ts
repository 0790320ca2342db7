import type { components, operations, paths } from "@brokerline/nordnet-api";
import type { Foundation } from "../../client/foundation.js";

export type Schemas = components["schemas"];

export type Session = Schemas["ApiKeyLoginResponse"];

export type NordnetFoundation = Foundation<"nordnet", paths, operations, Session>;
