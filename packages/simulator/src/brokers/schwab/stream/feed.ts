import type { Kit } from "../../../kit/index.js";

/** One item of a data frame, without its key. Numbered fields are subject to the selection. */
export type Item = Record<string, unknown>;

export interface FeedCall {
  readonly kit: Kit;
  readonly key: string;
  push(item: Item): void;
}

/** Starts one key of a service, and returns the function that stops it. */
export type Feed = (call: FeedCall) => (() => void) | undefined;
