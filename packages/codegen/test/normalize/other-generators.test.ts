import { expect, test } from "vitest";
import { normalize } from "../../src/normalize/index.js";
import { integer, mendedBy, OPERATION, object, ref, string, withOperation, withSchemas } from "./support.js";

test("inline objects under names that differ only by case become named schemas, at any depth", async () => {
  const inner = object({ key: object({ a: string }), KEY: object({ b: string }) });
  const plain = object({ c: integer });
  const at = await mendedBy(
    "similar-properties",
    withSchemas({ Period: object({ startNav: inner, startNAV: plain, end: plain, END: string }) }),
  );
  expect(at("/components/schemas/Period/properties")).toEqual({
    startNav: ref("PeriodStartNav"),
    startNAV: ref("PeriodStartNAV2"),
    end: plain,
    END: string,
  });
  expect(at("/components/schemas/PeriodStartNAV2")).toEqual(plain);
});

test("a parameter with only a default of text is a string, and one with a number's is left open", async () => {
  const parameters = ["STK", 1].map((value, index) => ({ name: `p${index}`, in: "query", schema: { default: value } }));
  const at = await mendedBy("untyped-parameters", withOperation({ parameters }));
  expect(at(`${OPERATION}/parameters`).map(({ schema }) => schema.type)).toEqual(["string", undefined]);
});

test("an enum with a default gets names only where its values would clash", () => {
  const period = (...values) => ({ ...string, enum: values, default: values[0] });
  const { schemas } = normalize(withSchemas({ A: period("1D", "1M"), B: period("1m", "1M") })).document.components;
  expect([schemas.A["x-enum-varnames"], schemas.B["x-enum-varnames"]]).toEqual([undefined, ["VALUE_1M", "VALUE_1M_2"]]);
});
