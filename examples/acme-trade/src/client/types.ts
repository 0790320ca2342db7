import type { Kit } from "brokerline/kit";
import type { components, operations, paths } from "../api/types.js";
import type { definition } from "./definition.js";

export type Schemas = components["schemas"];

export interface Session {
  readonly token: string;
  readonly expiresAt: number;
}

export type AcmeTradeKit = Kit<typeof definition, paths, operations, Session>;
