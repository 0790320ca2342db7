import RandExp from "randexp";
import type { Limits } from "./shape/shape.js";

const TEXTS = 3;
const TRIES = 30;
const USUAL_REPEATS = 6;
/** Repeats within repeats multiply, so one pattern gets only so many random choices. */
const MOST_CHOICES = 50_000;

/** A few texts that match a pattern and its lengths, always the same ones; none where the pattern is beyond us. */
export function textsMatching(pattern: string, { min = 1, max = Infinity }: Limits): string[] {
  const texts = new Set<string>();
  let choices = 0;
  try {
    // The library knows no Unicode properties.
    const source = new RandExp(
      pattern.replace(/\\p\{(L|Ll|Lu|N|Nd)\}/g, (_all, name) => (name[0] === "N" ? "\\d" : name === "Lu" ? "A" : "a")),
    );
    const expression = new RegExp(pattern, pattern.includes("\\p{") ? "u" : "");
    let state = 1;
    source.max = Math.max(USUAL_REPEATS, 2 * min);
    source.randInt = (from, to) => {
      if (++choices > MOST_CHOICES) throw new RangeError("The pattern is too large");
      state = (state * 48_271) % 2_147_483_647;
      return from + (state % (to - from + 1));
    };
    for (let tries = 0; tries < TRIES && texts.size < TEXTS; tries++) {
      const text = source.gen();
      // It also passes over lookarounds. A long text is not tested, since some patterns take for ever on one.
      if (text.length >= min && text.length <= max && (text.length > 24 || expression.test(text))) texts.add(text);
    }
  } catch {
    // Patterns are often written for another language's engine.
  }
  return [...texts];
}
