import { BrokerError } from "brokerline";
import { type Io, write } from "../shell/io.js";
import { jsonText } from "../shell/text.js";
import { fieldOf, filledFields } from "./cells.js";
import { csvLine } from "./csv.js";
import type { OutputFlags } from "./flags.js";
import type { View } from "./views.js";

export function formatOf(flags: OutputFlags, io: Io): NonNullable<OutputFlags["output"]> {
  return flags.output ?? (io.stdout.isTTY ? "table" : "json");
}

const lines = (texts: readonly string[]): string => texts.map((text) => `${text}\n`).join("");

/** Writes results in the format asked for. Make it before the work, so that a wrong `--fields` costs nothing. */
export class Printer {
  readonly format: ReturnType<typeof formatOf>;
  readonly #view: View;
  readonly #flags: OutputFlags;
  readonly #io: Io;

  constructor(view: View, flags: OutputFlags, io: Io) {
    const isKnown = (field: string): boolean =>
      [field, field.split(".")[0]].some((name) => name === "raw" || view.all.includes(name ?? ""));
    const unknown = flags.fields?.find((field) => !isKnown(field));
    if (unknown !== undefined) {
      throw new BrokerError("invalid_argument", `There is no field "${unknown}" in ${view.noun}`, {
        nextStep: `Choose from: ${view.all.join(", ")}.`,
      });
    }
    this.format = formatOf(flags, io);
    this.#view = view;
    this.#flags = flags;
    this.#io = io;
  }

  get csvFields(): readonly string[] {
    return this.#flags.fields ?? [...this.#view.all, ...(this.#flags.raw ? ["raw"] : [])];
  }

  /** Leaves out the columns that no row fills, unless they were asked for. */
  tableFields(rows: readonly object[], fields = this.#view.main): readonly string[] {
    return this.#flags.fields ?? filledFields(rows, fields);
  }

  jsonOf(row: object): object {
    const { fields, raw } = this.#flags;
    if (fields) return Object.fromEntries(fields.map((field) => [field, fieldOf(row, field) ?? null]));
    return { ...row, frame: undefined, ...(!raw && { raw: undefined }) };
  }

  csvOf(row: object): string {
    return csvLine(this.csvFields.map((field) => fieldOf(row, field)));
  }

  async list(rows: readonly object[]): Promise<void> {
    const { stdout } = this.#io;
    if (this.format === "json") return this.json(rows.map((row) => this.jsonOf(row)));
    if (this.format === "csv")
      return write(stdout, csvLine(this.csvFields) + rows.map((row) => this.csvOf(row)).join(""));
    if (rows.length === 0) return write(stdout, `No ${this.#view.noun}.\n`);
    const { tableLines } = await import("./table.js");
    return write(stdout, lines(tableLines(rows, this.tableFields(rows), stdout.columns || undefined)));
  }

  async record(row: object): Promise<void> {
    if (this.format === "json") return this.json(this.jsonOf(row));
    if (this.format === "csv") return this.list([row]);
    const { recordLines } = await import("./table.js");
    return write(this.#io.stdout, lines(recordLines(row, this.tableFields([row], this.#view.all))));
  }

  /** As JSON, a result whose `rows` are a list inside it. `--fields` names theirs. */
  nested(result: object, rows: readonly object[]): Promise<void> {
    if (this.#flags.fields) return this.list(rows);
    const inner = Object.entries(result).filter(([, value]) => value === rows);
    const lists = Object.fromEntries(inner.map(([name]) => [name, rows.map((row) => this.jsonOf(row))]));
    return this.record({ ...result, ...lists });
  }

  result(found: object): Promise<void> {
    return Array.isArray(found) ? this.list(found) : this.record(found);
  }

  json(value: unknown): Promise<void> {
    return write(this.#io.stdout, `${jsonText(value, 2)}\n`);
  }
}
