import type { Output } from "./io.js";

export const CLEAR_LINE = "\r\u001b[K";

const showing = new WeakSet<Output>();

/** A line of a terminal that is redrawn in place. It is cut to fit, since only its last row could be cleared. */
export function showStatus(terminal: Output, text: string): void {
  showing.add(terminal);
  terminal.write(CLEAR_LINE + text.slice(0, (terminal.columns || Infinity) - 1));
}

/** Makes way for anything else that is to be written. */
export function clearStatus(terminal: Output): void {
  if (showing.delete(terminal)) terminal.write(CLEAR_LINE);
}
