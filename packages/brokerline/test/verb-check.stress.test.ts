import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const source = (file) => `${ROOT}packages/brokerline/src/${file}`.replaceAll("\\", "/");
const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent({ ...config, include: ["scripts"] }, ts.sys, ROOT);

/** The compiler's errors in the check, and the differences that it finds, once the edits have been made in memory. */
function compile(edits) {
  const texts = new Map();
  for (const [, file, from, to] of edits) {
    const text = texts.get(source(file)) ?? readFileSync(source(file), "utf8");
    expect(text).toContain(from);
    texts.set(source(file), text.replace(from, to));
  }
  const path = source("client/verb-check.ts");
  const readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([path], options, Object.assign(ts.createCompilerHost(options), { readFile }));
  const check = program.getSourceFile(path);
  const found = program
    .getTypeChecker()
    .getTypeAtLocation(check.statements.find(({ name }) => name?.text === "Differences"));
  return {
    errors: program.getSemanticDiagnostics(check).length,
    differences: found.types?.map(({ value }) => value).sort(),
  };
}

const EDITS = [
  [["balances: output"], "model/account.ts", "  cash?:", "  added?: string;\n$&"],
  [["positions: output"], "model/schemas/account.ts", "marketValue: decimal.optional()", "marketValue: decimal"],
  [["transactions: output"], "model/schemas/account.ts", '"dividend", ', ""],
  [["optionChain: output"], "model/market.ts", "  openInterest?: Decimal", "  openInterest?: number"],
  [["streamPnl: output"], "model/events.ts", "  dayPnl?:", "  added?: string;\n$&"],
  [["health: output"], "model/schemas/health.ts", "  ok: z.boolean(),", "$& added: z.string().optional(),"],
  [
    ["Order", "Bracket", "Oco"].flatMap((shape) => [`place${shape}: arguments`, `preview${shape}: arguments`]),
    "model/order.ts",
    "  readonly side: OrderSide;",
    "$& added?: 1;",
  ],
  [["modifyOrder: arguments"], "model/schemas/order.ts", "  type: type.optional(),", ""],
  [["search: arguments"], "client/verbs.ts", "search(query: string,", "$& exchange: string,"],
  [["optionChain: options"], "model/table.ts", "[inputs.expiry, inputs.strikes]", "[inputs.expiry]"],
  [["candles: options"], "model/options.ts", "  readonly interval?:", "  added?: string;\n$&"],
  [["orders: options"], "model/schemas/inputs.ts", '["open", "all"]', '["open"]'],
  [["placeOrder: effect"], "model/table.ts", 'effect: "write"', 'effect: "read"'],
  [["cancelOrder: effect"], "model/table.ts", 'effect: "cancel"', 'effect: "write"'],
  [["modifyOrder: describe"], "model/table.ts", 'describe: "change"', 'describe: "order"'],
  [["placeOrder: preview"], "model/table.ts", 'preview: "previewOrder"', 'preview: "quotes"'],
  [["added: not in the table"], "client/verbs.ts", "  accounts(options", "  added(): void;\n$&"],
  [["accounts: not in Verbs"], "client/verbs.ts", "  accounts(options?: CallOptions)", "  // "],
];

test("the types, the schemas and the verb table agree", () => {
  expect(compile([])).toEqual({ errors: 0, differences: undefined });
});

test("the compiler fails on each way in which they could drift apart, and names the verb", () => {
  expect(compile(EDITS)).toEqual({ errors: 1, differences: EDITS.flatMap(([expected]) => expected).sort() });
});
