import type { messages } from "@brokerline/ibkr-api";
import type { SocketConnection } from "../../../stream/index.js";
import type { QuoteRow } from "../market/quote-fields.js";
import { mergedRow } from "./rows.js";

/** Any frame. Which of the description's messages it is, the start of its topic tells. */
export interface Frame {
  readonly topic?: string;
  readonly error?: string;
  readonly message?: string;
}

/** The commands that start and stop one topic. */
export interface Commands {
  start(fields: readonly string[]): string;
  readonly stop?: string;
  /** The reply's topic, for a request that is answered once. */
  readonly answeredOn?: string;
  /** The contract whose data line the topic holds. */
  readonly conid?: string;
}

export type IbkrLink = SocketConnection<Commands, Frame>;

function upTo(mark: string, text: string): string {
  const end = text.indexOf(mark);
  return end < 0 ? text : text.slice(0, end);
}

/** Nearly every frame is a tick, and a constant is quicker to look up than a slice. */
const kindOf = ({ topic = "" }: Frame): string => (topic.startsWith("smd+") ? "smd" : upTo("+", topic));

type Handlers = {
  readonly [Kind in keyof messages]?: (frame: messages[Kind], link: IbkrLink) => void;
};

/** `sor`, `str` and `spl` carry every account's data under one topic; subscribers pick theirs. */
const HANDLERS: Handlers = {
  smd(frame, link) {
    const key = upTo("@", frame.topic);
    link.replace(key, mergedRow(link.recordOf(key) as QuoteRow | undefined, frame), frame);
  },
  smh: (frame, link) => void link.replies.settle(frame.topic, frame),
  sbd: (frame, link) => link.replace(frame.topic, frame.data, frame),
  ssd(frame, link) {
    for (const row of frame.result) link.merge(frame.topic, row, frame, row.key);
  },
  sld(frame, link) {
    // A currency that has not changed comes with its key and a time alone.
    for (const row of frame.result) if (Object.keys(row).length > 2) link.merge(frame.topic, row, frame, row.key);
  },
  spl(frame, link) {
    for (const [key, row] of Object.entries(frame.args)) link.merge("spl", { ...row, key }, frame, key);
  },
  sor(frame, link) {
    for (const row of frame.args) link.merge("sor", row, frame, row.orderId);
  },
  str(frame, link) {
    // An execution comes again when its commission is known.
    for (const row of frame.args) link.merge("str", row, frame, row.execution_id);
  },
  ntf(frame, link) {
    for (const item of [frame.args].flat()) link.emit("ntf", item, frame);
  },
  blt(frame, link) {
    for (const item of [frame.args].flat()) link.emit("blt", item, frame);
  },
  system(frame, link) {
    if (frame.success !== undefined) link.replies.settle("ready", frame);
  },
};

export function route(frame: Frame, link: IbkrLink): void {
  const kind = kindOf(frame);
  if (frame.error !== undefined && frame.topic !== undefined) {
    if (!link.replies.settle(frame.topic, frame)) link.refuse(frame.topic, frame.error);
  } else if (Object.hasOwn(HANDLERS, kind)) HANDLERS[kind as keyof Handlers]?.(frame as never, link);
}

export function messageName(frame: Frame): string | undefined {
  if (frame.error !== undefined) return "error";
  return frame.topic === undefined ? undefined : kindOf(frame);
}
