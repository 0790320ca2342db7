import { isEqual } from "../../document/index.js";
import type { Direction } from "../change.js";
import { pairBy } from "../pair.js";
import { compareConditions } from "./conditions.js";
import { compareConstraints, isBig, type Movement, show } from "./facets.js";
import { matchVariants } from "./match.js";
import type { Resolver } from "./resolver.js";
import { type Conjunction, kindOf, type Variant } from "./variant.js";

const MAX_LISTED = 8;

export interface Sides {
  old: Resolver;
  now: Resolver;
  direction: Direction;
}

/** How two schemas differ at their top level, and the pairs of schemas inside them that are still to compare. */
export interface Level {
  notes: { step: string; breaking: boolean; message: string }[];
  children: { step: string; before: Conjunction; after: Conjunction }[];
}

export function compareLevel(before: Conjunction, after: Conjunction, sides: Sides): Level {
  const level: Level = { notes: [], children: [] };
  const [old, now] = [sides.old.variantsOf(before), sides.now.variantsOf(after)];
  const { removed, added, kept } = matchVariants(old, now, sides.old, sides.now);
  const movement = typeMovement(old, now);
  if (movement) note(level, sides, movement, `type changed from ${typeNames(old)} to ${typeNames(now)}`);
  const hasKind = (list: Variant[], variant: Variant): boolean => list.some((one) => kindOf(one) === kindOf(variant));
  for (const variant of removed.filter((one) => hasKind(now, one))) {
    note(level, sides, "narrowed", `alternative removed: ${describe(variant)}`);
  }
  for (const variant of added.filter((one) => hasKind(old, one))) {
    const isChecked = ["object", "array"].includes(kindOf(variant)) || addsBigInt(old, variant);
    (isChecked ? note : noteUnchecked)(level, sides, "widened", `alternative added: ${describe(variant)}`);
  }
  for (const [a, b] of kept) {
    compareValues(level, a, b, sides);
    if (kindOf(a) === "object") compareProperties(level, a, b, sides);
    for (const step of new Set([...a.members.keys(), ...b.members.keys()])) {
      if (kindOf(a) !== (step.startsWith("[") ? "array" : "object")) continue;
      if (step === ".*" && (a.closed || b.closed)) continue;
      level.children.push({ step, before: memberAt(a, step), after: memberAt(b, step) });
    }
  }
  return level;
}

/** A position or a pattern that a schema does not single out is among its other items or keys. */
function memberAt({ members }: Variant, step: string): Conjunction {
  return members.get(step) ?? members.get(step.startsWith("[") ? "[]" : ".*") ?? [];
}

/** A client breaks when it may send less than before, or may receive more. */
function note(level: Level, { direction }: Sides, movement: Movement, message: string, step = ""): void {
  level.notes.push({ step, message, breaking: movement !== (direction === "request" ? "widened" : "narrowed") });
}

/** The same for a keyword that no client checks in a reply, and that cannot break one there. */
function noteUnchecked(level: Level, sides: Sides, movement: Movement, message: string): void {
  if (sides.direction === "request") note(level, sides, movement, message);
  else level.notes.push({ step: "", message, breaking: false });
}

function addsBigInt(before: Variant[], after: Variant): boolean {
  return kindOf(after) === "number" && isBig(after.facets) && !before.some(({ facets }) => isBig(facets));
}

function typeMovement(before: Variant[], after: Variant[]): Movement | undefined {
  const covers = (list: Variant[], variant: Variant): boolean =>
    list.some((one) => {
      if (kindOf(one) === "any") return true;
      return kindOf(one) === kindOf(variant) && (one.type !== "integer" || variant.type === "integer");
    });
  const lost = before.some((variant) => !covers(after, variant));
  const gained = after.some((variant) => !covers(before, variant));
  if (lost) return gained ? "both" : "narrowed";
  return gained ? "widened" : undefined;
}

function compareValues(level: Level, before: Variant, after: Variant, sides: Sides): void {
  for (const [movement, message] of compareConstraints(before.facets, after.facets, kindOf(before))) {
    const isChecked = message.startsWith("format") && addsBigInt([before], after);
    (isChecked ? note : noteUnchecked)(level, sides, movement, message);
  }
  const conditions = compareConditions([before.conditions, sides.old.document], [after.conditions, sides.now.document]);
  for (const [movement, message] of conditions) noteUnchecked(level, sides, movement, message);
  // Replies are read openly: a value that an enum does not list passes and is kept.
  const isRequest = sides.direction === "request";
  const add = (breaking: boolean, message: string): unknown => level.notes.push({ step: "", breaking, message });
  if (before.values && after.values) {
    const { removed, added, kept } = pairBy(before.values.map(show), after.values.map(show), String);
    // With no old value left, a program that tells replies apart by this one recognizes none.
    if (removed.length > 0) add(isRequest || kept.length === 0, `enum values removed: ${list(removed)}`);
    if (added.length > 0) add(false, `enum values added: ${list(added)}`);
  } else if (after.values) add(isRequest, `now limited to ${list(after.values.map(show))}`);
  else if (before.values) add(false, "no longer limited to a list of values");
  const [old, now] = [before.facets.default, after.facets.default];
  if (!isEqual(old, now)) add(isRequest && old !== undefined, `default changed from ${show(old)} to ${show(now)}`);
  if (after.facets.deprecated && !before.facets.deprecated) add(false, "deprecated");
}

function compareProperties(level: Level, before: Variant, after: Variant, sides: Sides): void {
  const isRequest = sides.direction === "request";
  const hidden = isRequest ? "readOnly" : "writeOnly";
  const namesOf = ({ properties, required }: Variant, resolver: Resolver): string[] =>
    [...new Set([...properties.keys(), ...required])].filter(
      (name) => !resolver.variantsOf(properties.get(name) ?? []).some(({ facets }) => facets[hidden]),
    );
  const { removed, added, kept } = pairBy(namesOf(before, sides.old), namesOf(after, sides.now), String);
  for (const name of removed) level.notes.push({ step: `.${name}`, breaking: true, message: "property removed" });
  for (const name of added) {
    const required = after.required.has(name);
    const message = `${required ? "required" : "optional"} property added`;
    level.notes.push({ step: `.${name}`, breaking: isRequest && required, message });
  }
  for (const [name] of kept) {
    const step = `.${name}`;
    const [was, is] = [before.required.has(name), after.required.has(name)];
    if (was !== is) note(level, sides, is ? "narrowed" : "widened", is ? "now required" : "now optional", step);
    level.children.push({ step, before: before.properties.get(name) ?? [], after: after.properties.get(name) ?? [] });
  }
  if (before.closed !== after.closed) {
    const message = `other properties are ${after.closed ? "no longer" : "now"} allowed`;
    level.notes.push({ step: "", breaking: isRequest && after.closed, message });
  }
}

function typeNames(variants: Variant[]): string {
  return [...new Set(variants.map((variant) => variant.type ?? kindOf(variant)))].sort().join(" or ") || "nothing";
}

function describe(variant: Variant): string {
  const details = variant.values?.map(show) ?? [...variant.properties.keys()];
  return details.length > 0 ? `${kindOf(variant)} with ${list(details)}` : kindOf(variant);
}

function list(items: string[]): string {
  const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : "";
  return items.slice(0, MAX_LISTED).join(", ") + more;
}
