import { extractCode } from "brokerline/otp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MESSAGES, MORE_MESSAGES, UNCERTAIN } from "./messages.js";

describe("extractCode", () => {
  it.each([...MESSAGES, ...MORE_MESSAGES])("reads a message in %s: %j", (_language, text, code) => {
    expect(extractCode(text) ?? null).toBe(code);
  });

  it.each(UNCERTAIN)("gives nothing for %j until it is told how the code is named", (text, options, code) => {
    expect(extractCode(text)).toBeUndefined();
    expect(extractCode(text, options)).toBe(code);
  });

  it("reads any six digits in the digits of any script", () => {
    const systems = fc.constantFrom("latn", "arab", "arabext", "deva", "beng", "thai", "tamldec", "mymr", "fullwide");
    const property = fc.property(fc.integer({ min: 0, max: 999_999 }), systems, (value, numberingSystem) => {
      const written = value.toLocaleString("en", { numberingSystem, useGrouping: false, minimumIntegerDigits: 6 });
      expect(extractCode(`Your code is ${written}.`)).toBe(String(value).padStart(6, "0"));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("sees only what a reader of HTML sees", () => {
    const html = `<html><head><style>p { color: #204060 }</style></head><body><!-- code: 111111 -->
      <div style="display:none"><div>Your code is 222222</div></div>
      <p style="color:#333333">Tu c&oacute;digo:</p><h1><b>48</b>&zwnj;<b>29&#49;3</b></h1></body></html>`;
    expect(extractCode(html)).toBe("482913");
  });

  it("settles a tie by length", () => {
    expect(extractCode("Code: 48211. Code: 7730194.")).toBeUndefined();
    expect(extractCode("Code: 48211. Code: 7730194.", { length: 7 })).toBe("7730194");
  });

  it("takes only the code with the prefix, or a bare one", () => {
    expect(extractCode("Codul este 31-40918", { prefix: "31" })).toBe("40918");
    expect(extractCode("Codul este 77-40918", { prefix: "31" })).toBeUndefined();
    expect(extractCode("Codul este 131-40918", { prefix: "31" })).toBeUndefined();
    expect(extractCode("40918", { prefix: "31" })).toBe("40918");
  });

  it("demands the phrase, and takes it as a name for the code", () => {
    expect(extractCode("Your Magic  Wörd: 4821", { phrase: "magic word" })).toBe("4821");
    expect(extractCode("Your code: 4821", { phrase: "magic word (1+1)" })).toBeUndefined();
  });

  it("follows a pattern in place of the rules, and still refuses a tie", () => {
    expect(extractCode("code 4821, key <ab_9>", { pattern: /<(\w+)>/ })).toBe("ab_9");
    expect(extractCode("<ab_9> <cd_1>", { pattern: /<(\w+)>/ })).toBeUndefined();
  });

  it("refuses a text over the limit", () => {
    expect(() => extractCode("a".repeat(2_000_001))).toThrow(/limit is 2000000/);
  });
});
