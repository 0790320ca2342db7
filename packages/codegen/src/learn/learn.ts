import { clone, type Document, SpecError } from "../document/index.js";
import { LIMITS } from "../load/index.js";
import { type PointerTest, requestSchemas } from "../normalize/requests.js";
import { inferSchema, tryWidening, type Widening } from "../normalize/widen/index.js";
import type { Overlay } from "../overlay/index.js";
import { actionsBetween, type Lesson } from "./actions.js";
import { relaxConstantAt } from "./blanked.js";
import type { Capture, SkippedCapture } from "./capture.js";
import { joinActions } from "./join.js";
import { rewrite, type Sample } from "./rewrite/index.js";
import { Routes } from "./routes.js";
import { findSlot, type Slot } from "./slot.js";
import { keepToVocabulary, vocabularyOf } from "./vocabulary.js";

/** A schema takes up to four levels for each level of a value, and the overlay must still load. */
const MAX_DEPTH = LIMITS.depth / 5;

export interface LearnOptions {
  /** Widens a named schema that requests use too, and so loosens them. By default the reply gets a copy of it. */
  loosenRequests?: boolean;
  /**
   * For a description that is wrong throughout: finds envelopes, restates shapes and spellings, names new fields, and
   * applies what recurs to replies that were not captured. The overlay then holds keys of the captures.
   */
  rewrite?: boolean;
}

export interface Learned {
  /** Holds types, and names that the description has already: no value of a capture, nor a key unless under `rewrite`. */
  overlay: Overlay;
  /** The captures that have no place in the description. */
  skipped: SkippedCapture[];
}

/** Proposes the narrowest overlay under which the captures fit a normalized description. */
export function learn(description: Document, captures: readonly Capture[], options: LearnOptions = {}): Learned {
  const document = clone(description);
  const routes = new Routes(document);
  const copies = options.loosenRequests ? undefined : requestSchemas(description);
  const lessons: Lesson[] = [];
  const skipped: SkippedCapture[] = [];
  const deep = captures.find(({ value }) => isDeeperThan(value, MAX_DEPTH));
  if (deep) throw new SpecError(`${deep.source} is nested deeper than ${MAX_DEPTH} levels`);
  if (options.rewrite) lessons.push(...rewrite(document, samplesOf(document, routes, captures)));
  for (const capture of captures) {
    const { source, target, value } = capture;
    const slot = findSlot(document, routes, target, value);
    if (typeof slot === "string") skipped.push({ source, reason: slot });
    else for (const edit of makeRoom(document, slot, capture, copies)) lessons.push({ ...edit, label: slot.label });
  }
  if (!options.rewrite) keepToVocabulary(document, vocabularyOf(description));
  const single = actionsBetween(description, document, lessons);
  const actions = options.rewrite ? joinActions(single) : single;
  return { overlay: { overlay: "1.0.0", info: { title: "Learned from captures", version: "1" }, actions }, skipped };
}

function samplesOf(document: Document, routes: Routes, captures: readonly Capture[]): Sample[] {
  return captures.flatMap(({ target, value }) => {
    const slot = findSlot(document, routes, target, value);
    return typeof slot === "object" && "schema" in slot ? [{ ...slot, value }] : [];
  });
}

function makeRoom(
  document: Document,
  slot: Slot,
  { value, faults }: Capture,
  copies?: PointerTest,
): Omit<Widening, "kind">[] {
  if ("declare" in slot) {
    slot.declare(inferSchema([value]));
    return [{ pointer: slot.pointer, message: "Described the reply" }];
  }
  const { schema, pointer } = slot;
  return [
    ...(faults ?? []).flatMap((path) => relaxConstantAt(document, schema, pointer, value, path, copies)),
    ...tryWidening(document, schema, pointer, value, {
      asReply: true,
      waived: ["writeOnly"],
      blanked: faults !== undefined,
      copies,
    }).edits,
  ];
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(item, levels - 1));
}
