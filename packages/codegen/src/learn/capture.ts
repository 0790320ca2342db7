/** An HTTP reply's place in a description: an operation's id or `GET /path`, and the status. */
export interface ReplyTarget {
  operation: string;
  status: number;
  /** Set for recorded traffic, which nobody has chosen as being of a described operation. */
  unsorted?: boolean;
}

/** A socket frame's name under `x-messages`; undefined where the frame itself has to tell. */
export interface FrameTarget {
  message: string | undefined;
}

export type CaptureTarget = ReplyTarget | FrameTarget;

/** A reply or a frame that a broker sent. */
export interface Capture {
  /** Where it was read, for messages. It is never written into an overlay. */
  source: string;
  target: CaptureTarget;
  value: unknown;
  /** The broker that a drift report names. */
  broker?: string;
  /** Only for a drift report, whose values are blanked: the places at which the real ones did not fit. */
  faults?: readonly (readonly (string | number)[])[];
}

/** An input that teaches nothing, and why. */
export interface SkippedCapture {
  source: string;
  reason: string;
}

export function isSkipped(item: Capture | SkippedCapture): item is SkippedCapture {
  return "reason" in item;
}

export function isStatus(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 100 && value <= 599;
}
