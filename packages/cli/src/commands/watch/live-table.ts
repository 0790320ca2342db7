import type { GapEvent } from "brokerline";
import type { Printer } from "../../output/printer.js";
import { cut, tableLines } from "../../output/table.js";
import { type Output, write } from "../../shell/io.js";

export interface Update {
  readonly type: string;
  /** An update replaces the earlier one with its key. */
  readonly key: string;
  readonly row: object;
}

export interface Display {
  update(update: Update): Promise<void> | void;
  gap(gap: GapEvent): Promise<void> | void;
  end?(): void;
}

const FRAME_MS = 100;
const MOST_ROWS = 5000;

export const gapText = ({ reason, since }: GapEvent): string =>
  `Updates may be missing since ${since.toISOString().slice(11, 19)}Z (${reason})`;

/** The newest row of each key, drawn in place on a terminal, and one table after another elsewhere. */
export class LiveTable implements Display {
  readonly #printer: Printer;
  readonly #output: Output;
  readonly #rows = new Map<string, object>();
  #status = "Ctrl-C stops.";
  #height = 0;
  #timer: NodeJS.Timeout | undefined;
  #failure: unknown;

  constructor(printer: Printer, output: Output) {
    this.#printer = printer;
    this.#output = output;
    if (output.isTTY) this.#draw();
  }

  update({ key, row }: Update): void {
    this.#rows.set(key, row);
    const [oldest = ""] = this.#rows.keys();
    if (this.#rows.size > MOST_ROWS) this.#rows.delete(oldest);
    this.#drawSoon();
  }

  gap(gap: GapEvent): void {
    this.#status = gapText(gap);
    this.#drawSoon();
  }

  end(): void {
    if (this.#timer) this.#draw();
  }

  #drawSoon(): void {
    if (this.#failure) throw this.#failure;
    this.#timer ??= setTimeout(() => this.#draw(), FRAME_MS);
  }

  #draw(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { isTTY } = this.#output;
    const [width, height] = [this.#output.columns || Infinity, this.#output.rows || Infinity];
    // The cursor cannot go back over a line that wrapped or scrolled away.
    const rows = [...this.#rows.values()].slice(-Math.max(1, height - 3));
    const hidden = this.#rows.size - rows.length;
    const table = rows.length > 0 ? tableLines(rows, this.#printer.tableFields(rows), width) : ["Waiting for updates."];
    const lines = [...table, `${hidden > 0 ? `${hidden} more do not fit. ` : ""}${this.#status}`];
    const erase = isTTY && this.#height > 0 ? `\u001b[${this.#height}F\u001b[J` : "";
    this.#height = lines.length;
    write(this.#output, erase + lines.map((line) => `${cut(line, width)}\n`).join("")).catch((error: unknown) => {
      this.#failure = error;
    });
  }
}
