import type { Pairing } from "../pair.js";
import { constraintsOf, show } from "./facets.js";
import type { Resolver } from "./resolver.js";
import { kindOf, type Variant } from "./variant.js";

const MAX_FEATURES = 400;
const MAX_DEPTH = 6;
/** A property with one allowed value is most likely the tag that tells a union's branches apart. */
const TAG_WEIGHT = 1000;

type Features = Map<string, number>;

/** Pairs the branches of two unions, the most alike first, since neither their order nor their names mean anything. */
export function matchVariants(before: Variant[], after: Variant[], old: Resolver, now: Resolver): Pairing<Variant> {
  const candidates: { pair: [Variant, Variant]; score: number }[] = [];
  for (const kind of new Set(before.map(kindOf))) {
    const left = before.filter((variant) => kindOf(variant) === kind);
    const right = after.filter((variant) => kindOf(variant) === kind);
    const contested = left.length * right.length > 1;
    const describe = (variant: Variant, resolver: Resolver): [Variant, Features] => [
      variant,
      contested ? featuresOf(variant, resolver) : new Map(),
    ];
    const described = right.map((variant) => describe(variant, now));
    for (const [a, ours] of left.map((variant) => describe(variant, old))) {
      for (const [b, theirs] of described) candidates.push({ pair: [a, b], score: likeness(ours, theirs) });
    }
  }
  const [removed, added] = [new Set(before), new Set(after)];
  const kept: [Variant, Variant][] = [];
  for (const { pair } of candidates.sort((a, b) => b.score - a.score)) {
    if (!removed.has(pair[0]) || !added.has(pair[1])) continue;
    removed.delete(pair[0]);
    added.delete(pair[1]);
    kept.push(pair);
  }
  // A branch that only repeats another allows nothing new.
  for (const { pair } of candidates.filter(({ score }) => score === 1)) {
    if (removed.delete(pair[0]) || added.delete(pair[1])) kept.push(pair);
  }
  return { removed: [...removed], added: [...added], kept };
}

/** What a variant says of each place within it, nearest places first, with a weight for each statement. */
function featuresOf(root: Variant, resolver: Resolver): Features {
  const features: Features = new Map();
  const queue = [{ variant: root, path: "", depth: 0 }];
  for (const { variant, path, depth } of queue) {
    const kind = kindOf(variant);
    features.set(path, 1);
    features.set(`${path} ${variant.type ?? kind} ${variant.closed} ${show(constraintsOf(variant.facets, kind))}`, 1);
    for (const name of variant.required) features.set(`${path} requires ${name}`, 1);
    const weight = depth === 1 && variant.values?.length === 1 ? TAG_WEIGHT : 1;
    for (const value of variant.values ?? []) features.set(`${path} = ${show(value)}`, weight);
    if (depth === MAX_DEPTH || (depth > 0 && queue.length > MAX_FEATURES)) continue;
    const children = [...variant.properties, ...variant.members].sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [step, schemas] of children) {
      for (const child of resolver.variantsOf(schemas)) {
        queue.push({ variant: child, path: `${path}/${step}`, depth: depth + 1 });
      }
    }
  }
  return features;
}

/** The weighted share of features that both have, from 0 to 1. */
function likeness(a: Features, b: Features): number {
  let [shared, total] = [0, 0];
  for (const [feature, weight] of a) {
    total += weight;
    if (b.has(feature)) shared += weight;
  }
  for (const [feature, weight] of b) if (!a.has(feature)) total += weight;
  return total === 0 ? 0 : shared / total;
}
