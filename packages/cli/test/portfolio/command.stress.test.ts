import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "@brokerline/simulator";
import Big from "big.js";
import { expect, onTestFinished, test } from "vitest";
import { customerOf, until, user } from "../support.js";

/** A profile that reaches a running simulator of XTB, whose log-in needs no person. */
async function xtbProfile() {
  const sim = await simulate("xtb", { time: "real", limits: false, positions: 1 });
  onTestFinished(() => sim.close());
  const settings = Object.entries(sim.options).filter(([, value]) => typeof value === "string");
  return { sim, profile: { broker: "xtb", ...Object.fromEntries(settings), store: { type: "memory" } } };
}

const TWO = "portfolio --simulate schwab --simulate fyers";

test("--simulate may be repeated, and a grand total shows its rate", async () => {
  const { code, json, stdout, stderr } = await user().cli(`${TWO} --currency USD --rate USD/INR=80`);
  expect([code, stderr, json.partial]).toEqual([0, "", false]);
  expect(json.accounts.map(({ profile }) => profile)).toEqual(["schwab", "fyers"]);
  const [rupees, dollars] = json.totals.map(({ value }) => new Big(value));
  expect(json.grandTotal).toMatchObject({
    value: dollars.plus(rupees.div(80).round(2)).toString(),
    rates: [{ from: "USD", to: "INR", rate: "80" }],
  });
  expect(stdout).not.toContain('"raw"');
});

test("a grand total that lacks a rate is not given, and the command says which flag to add", async () => {
  const { code, stdout } = await user().cli(`${TWO} --currency USD`, { terminal: true });
  expect(code).toBe(9);
  expect(stdout).toMatch(/Totals\nCURRENCY +CASH +POSITIONS +VALUE\nINR .*\nUSD .*\n\n.*--rate INR=<rate>/);
  expect(stdout).not.toContain("Grand total");
});

test("the rows of a CSV file add up to the totals", async () => {
  const { cli } = user();
  const line = "portfolio --simulate axiom --simulate schwab";
  const rows = (await cli(`${line} -o csv --fields assetClass,currency,value`)).stdout.trim().split("\n").slice(1);
  for (const { currency, value } of (await cli(line)).json.totals) {
    const own = rows.map((row) => row.split(",")).filter((cells) => cells[1] === currency);
    // Prices move a little between the two commands.
    expect(own.reduce((sum, cells) => sum + Number(cells[2]), 0) / value).toBeCloseTo(1, 3);
  }
});

test("every profile is read; those that need a log-in or a setting are missing, and nothing prompts", async () => {
  const { cli, saveConfig, start } = user();
  const { profile, sim } = await xtbProfile();
  const store = { type: "memory" };
  const loggedOut = { broker: "schwab", clientId: "id", clientSecret: "secret", baseUrl: sim.url, store };
  saveConfig({
    defaultProfile: "mine",
    profiles: { mine: profile, again: profile, loggedOut, unset: { broker: "fyers" } },
  });

  // Its terminal stays open and is never answered.
  const { code, json, stderr } = await start("portfolio -o json", { terminal: true }).ended;
  expect([code, json.partial]).toEqual([9, true]);
  expect(json.accounts).toMatchObject([{ profile: "mine", alsoIn: ["again"] }]);
  expect(json.missing).toMatchObject([
    { profile: "loggedOut", code: "login_required", nextStep: "Run `brokerline login --profile loggedOut`." },
    { profile: "unset", code: "invalid_config" },
  ]);
  expect(stderr).toContain("Warning: loggedOut is missing.");
  expect(await cli("portfolio --broker xtb")).toMatchObject({ code: 0 });
  expect((await cli("portfolio -p again")).json.accounts).toMatchObject([{ profile: "again", alsoIn: [] }]);
  expect(await cli("portfolio -p mine -p typo")).toMatchObject({ code: 3, stdout: "" });
});

test("a log-in that needs a code asks for none, and has none sent", async () => {
  const { start, sim, dotenv } = await customerOf("nubra");
  writeFileSync(dotenv, readFileSync(dotenv, "utf8").replace(/^\w*(OTP|IMAP)\w*=.*$/gm, ""));
  const { code, json } = await start("portfolio -o json", { terminal: true }).ended;
  expect([code, sim.inbox.latest]).toEqual([9, undefined]);
  expect(json.missing).toMatchObject([{ nextStep: "Run `brokerline login`, which can ask for the code." }]);
});

test("the sidecar adds up the profiles that it is told to", async () => {
  const { saveConfig, start, cwd } = user();
  const { profile } = await xtbProfile();
  saveConfig({ profiles: { mine: profile, again: profile, other: profile } });
  const serving = start("serve -p mine --portfolio-profile again --port 0 --token-file token");
  await until(() => serving.seen.stdout);
  const headers = { authorization: `Bearer ${readFileSync(join(cwd, "token"), "utf8").trim()}` };
  const reply = await fetch(`${JSON.parse(serving.seen.stdout).url}/v1/portfolio`, { headers });
  expect((await reply.json()).accounts).toMatchObject([{ profile: "mine", alsoIn: ["again"] }]);
  serving.interrupt();
  expect((await serving.ended).code).toBe(0);
});

test("a broker that hangs is missing when the time is up", async () => {
  const { cli, sim } = await customerOf("schwab");
  sim.faults.inject({ kind: "stall", effect: "read", times: Infinity });
  const { code, json } = await cli("portfolio --timeout 1");
  expect([code, json.totals]).toEqual([9, []]);
  expect(json.missing).toMatchObject([
    { profile: "schwab", code: "timeout", nextStep: "Try again, or raise --timeout." },
  ]);
});

test.each([
  ["portfolio", 3, /No broker is set/],
  [`${TWO} --simulate nowhere`, 2, /Allowed choices/],
  [`${TWO} --profile mine`, 2, /cannot be used with/],
  [`${TWO} --currency USD --rate INR`, 2, /not a rate/],
  [`${TWO} --currency USD --rate INR=1 --rate INR=2`, 2, /two rates/],
  [`${TWO} --rate INR=0.012`, 2, /no currency/],
  [`${TWO} --set nothing=1`, 2, /cannot set/],
  [`${TWO} -o html --raw`, 2, /takes no/],
  ["mcp --also paper", 2, /needs --profile/],
  ["mcp --simulate schwab --also paper", 2, /takes one of/],
  ["mcp --all-profiles --allow-orders", 2, /cannot be used with/],
])("%s is refused", async (line, code, message) => {
  const result = await user().cli(line);
  expect([result.code, result.stdout, result.error.message]).toEqual([code, "", expect.stringMatching(message)]);
});

test("-o html is one whole document that names no address", async () => {
  const { code, stdout } = await user().cli(`${TWO} -o html`);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^<!doctype html>.*NSE:SBIN-EQ.*<\/html>\n$/s);
  expect(stdout).not.toMatch(/https?:|\bsrc=|url\(|undefined|NaN/);
});
