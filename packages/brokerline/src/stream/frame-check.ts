import type { Validation } from "../http/validation.js";

const FIRST_FRAMES = 16;
const THEN_ONE_IN = 1024;
/** Names may come from the server's frames. */
const MOST_NAMES = 256;

export type MessageValidation = Pick<Validation, "ready" | "checkMessage">;

/** Checks a sample of each kind of frame, since drift shows in many frames and a check costs more than a delivery. */
export function sampledCheck<Frame>(
  validation: MessageValidation,
  nameOf: (frame: Frame) => string | undefined,
): (frame: Frame) => void {
  const counts = new Map<string, number>();
  return (frame) => {
    const name = nameOf(frame);
    if (name === undefined || (counts.size >= MOST_NAMES && !counts.has(name))) return;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    if (count <= FIRST_FRAMES || count % THEN_ONE_IN === 0) validation.checkMessage(name, frame);
  };
}
