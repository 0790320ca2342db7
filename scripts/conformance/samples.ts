import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { filesUnder } from "../../packages/codegen/src/project/paths.js";
import type { Outcome, RoundTrip } from "../../packages/codegen/src/round-trip/index.js";
import { type Entry, type Manifest, matchesGlob } from "./manifest.js";
import { type Located, readValues, select } from "./sample-values.js";

function send(trip: RoundTrip, entry: Entry, file: string, value: unknown): Promise<string | undefined> {
  const fill = (target: string): string => target.replaceAll("{name}", () => basename(file).replace(/\..*/, ""));
  if (entry.operation) return trip.reply(fill(entry.operation), entry.status ?? 200, value);
  if (entry.request) return trip.request(fill(entry.request), value);
  if (entry.message) return trip.message(entry.message.map(fill), value);
  return trip.schema(fill(entry.schema ?? ""), value);
}

/** The outcome of an entry that names no schema; undefined for the others. */
function excuse(root: string, { test, skip }: Entry, where: string): Outcome | undefined {
  if (skip !== undefined) return { where, leftOut: skip };
  if (test === undefined) return undefined;
  return existsSync(join(root, test))
    ? { where, leftOut: `checked by ${test}` }
    : { where, problem: `${test} does not exist` };
}

class SampleCheck {
  readonly outcomes: Outcome[] = [];
  /** The entries that have picked something. One that never does is a mistake. */
  readonly used = new Set<Entry>();

  constructor(
    readonly root: string,
    readonly trip: RoundTrip,
  ) {}

  async file(path: string, name: string, entries: readonly Entry[]): Promise<void> {
    const whole = entries.filter((entry) => (entry.skip ?? entry.test) && !entry.pointer && !entry.where);
    for (const entry of whole) this.#record(entry, excuse(this.root, entry, name) as Outcome);
    const others = entries.filter((entry) => !whole.includes(entry));
    if (whole.length > 0 && others.length === 0) return;
    for (const value of readValues(path, name)) {
      const before = this.outcomes.length;
      for (const entry of others) await this.#value(entry, name, value);
      if (whole.length === 0 && this.outcomes.length === before) {
        this.outcomes.push({ where: value.where, problem: "is neither checked nor left out by samples.yaml" });
      }
    }
  }

  async #value(entry: Entry, name: string, located: Located): Promise<void> {
    for (const { where, value } of select(located, entry)) {
      this.#record(
        entry,
        excuse(this.root, entry, where) ?? { where, problem: await send(this.trip, entry, name, value) },
      );
    }
  }

  #record(entry: Entry, outcome: Outcome): void {
    this.used.add(entry);
    this.outcomes.push(outcome);
  }
}

/** Checks every file under `folder` as the manifest says. */
export async function checkSamples(
  root: string,
  folder: string,
  manifest: Manifest,
  trip: RoundTrip,
): Promise<Outcome[]> {
  const check = new SampleCheck(root, trip);
  for (const name of filesUnder(folder)) {
    const entries = manifest.samples.filter((entry) => entry.files.some((glob) => matchesGlob(glob, name)));
    await check.file(join(folder, name), name, entries).catch((error: Error) => {
      check.outcomes.push({ where: name, problem: `cannot be read: ${error.message}` });
    });
  }
  const idle = manifest.samples.filter((entry) => !check.used.has(entry));
  const label = ({ files, pointer }: Entry): string =>
    `samples.yaml: ${files.join(", ")}${pointer ? `#${pointer}` : ""}`;
  return [...check.outcomes, ...idle.map((entry) => ({ where: label(entry), problem: "this entry picks nothing" }))];
}
