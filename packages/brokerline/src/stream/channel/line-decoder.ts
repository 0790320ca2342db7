import { frameTooLarge } from "./channel.js";

const LF = 0x0a;
const CR = 0x0d;
const NOTHING = Buffer.alloc(0);

/** Cuts a byte stream into lines, however it was split into reads. Takes LF and CRLF, and skips empty lines. */
export class LineDecoder {
  readonly #maxBytes: number;
  readonly #onLine: (line: Buffer) => void;
  #unfinished: Buffer = NOTHING;
  #length = 0;

  constructor(maxBytes: number, onLine: (line: Buffer) => void) {
    this.#maxBytes = maxBytes;
    this.#onLine = onLine;
  }

  /** Throws `reply_too_large` as soon as a line passes the limit, finished or not. */
  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(LF); end !== -1; end = chunk.indexOf(LF, start)) {
      const line = this.#finish(chunk.subarray(start, end));
      const text = line[line.length - 1] === CR ? line.subarray(0, -1) : line;
      if (text.length > 0) this.#onLine(text);
      start = end + 1;
    }
    if (start < chunk.length) this.#keep(chunk.subarray(start));
  }

  #finish(last: Buffer): Buffer {
    if (this.#length === 0 && last.length <= this.#maxBytes) return last;
    this.#keep(last);
    const line = this.#unfinished.subarray(0, this.#length);
    this.#unfinished = NOTHING;
    this.#length = 0;
    return line;
  }

  /** Doubles its room, so that a line that trickles in byte by byte still costs linear time. */
  #keep(part: Buffer): void {
    const length = this.#length + part.length;
    if (length > this.#maxBytes) throw frameTooLarge(this.#maxBytes);
    if (length > this.#unfinished.length) {
      const larger = Buffer.allocUnsafe(Math.min(this.#maxBytes, length * 2));
      this.#unfinished.copy(larger, 0, 0, this.#length);
      this.#unfinished = larger;
    }
    part.copy(this.#unfinished, this.#length);
    this.#length = length;
  }
}
