import type { Origin } from "./layers.js";
import type { Setting, Value } from "./setting.js";

export interface Chosen {
  readonly setting: Setting;
  readonly variable: string;
  readonly value: Value;
  readonly origin: Origin;
}

export type Values = ReadonlyMap<string, Chosen>;
