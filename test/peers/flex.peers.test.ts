import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ibkr, readFlexStatement } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { SHARED } from "../support/paths.js";
import { fromPypi } from "./support/install.js";
import { simulateForPeer, startPeer } from "./support/peer.js";
import { compareRequests, ourRequests, same } from "./support/requests.js";

const ibflex = fromPypi("ibflex", "1.1", "requests");
const ibAsync = fromPypi("ib_async", "2.1.0");
const [DAY, PATH] = [86_400_000, "GET /AccountManagement/FlexWebService"];
const SAMPLES = join(SHARED, "brokers/ibkr/flex");
const realistic = { scenario: "realistic" };

/** They take the period that the query was saved with. We name the days. */
async function expectOurRequests(sim) {
  const readPast = (broker, { accountId, clock }) =>
    broker.transactions(accountId, { to: new Date(clock.now() - 30 * DAY) }).all();
  expect(compareRequests(sim.requests, await ourRequests("ibkr", ibkr, realistic, readPast))).toEqual({
    ...same("headers", `${PATH}/GetStatement`),
    [`${PATH}/SendRequest`]: { ours: ["query fd", "query td"] },
  });
}

/** Each of the ledger's entries of those kinds that is surely in the last year's statement has its amount in `rows`. */
function expectLedger(sim, rows, kinds, field) {
  const age = ({ time }) => (Date.now() - time) / DAY;
  const entries = sim.account.ledger.filter(
    (entry) => kinds.includes(entry.kind) && age(entry) > 5 && age(entry) < 360,
  );
  const amounts = new Map(rows.map((row) => [row.transactionID, Number(row[field])]));
  expect(entries.length).toBeGreaterThan(5);
  expect(entries.map(({ id }) => amounts.get(id))).toEqual(entries.map(({ amount }) => amount));
}

test("ibflex waits for a statement, reads it, and understands an error", async () => {
  const sim = await simulateForPeer("ibkr", { ...realistic, auth: "oauth2" });
  const { call } = startPeer(ibflex, "drive_ibflex");
  const { baseUrl, token, queryId } = sim.flex.options;
  sim.flex.delay(3000);
  const rows = await call("download", baseUrl, token, queryId);
  expectLedger(sim, rows, ["trade"], "netCash");
  expectLedger(sim, rows, ["dividend", "withholding", "deposit", "fee", "interest"], "amount");
  expect(sim.requests.filter(({ path }) => path.endsWith("GetStatement")).length).toBeGreaterThan(1);
  await expectOurRequests(sim);
  sim.flex.expireToken();
  await expect(call("download", baseUrl, token, queryId)).rejects.toThrow("Code=1012");
});

test("ib_async fetches a statement, and takes a slow one for empty", async () => {
  const sim = await simulateForPeer("ibkr", { ...realistic, auth: "oauth2" });
  const { call } = startPeer(ibAsync, "drive_ib_async");
  const { baseUrl, token, queryId } = sim.flex.options;
  expectLedger(sim, await call("download", baseUrl, token, queryId, "Trade"), ["trade"], "netCash");
  await expectOurRequests(sim);
  sim.flex.delay(DAY);
  expect(await call("download", baseUrl, token, queryId, "Trade")).toEqual([]);
});

const inNewYork = (time) => time.toLocaleString("sv-SE", { timeZone: "America/New_York" });
const sorted = (rows) => rows.map((row) => row.join(" ")).sort();

test.each(readdirSync(SAMPLES).filter((name) => name.endsWith(".xml")))("ibflex reads %s as we do", async (name) => {
  const { call } = startPeer(ibflex, "drive_ibflex");
  // It cannot read a time with a zone, so it gets this file without them.
  const path = join(SAMPLES, name);
  const theirs = await call(name === "trade-confirmations.xml" ? "rows_without_zones" : "rows", path);
  const { fills, transactions, positions } = await readFlexStatement(readFileSync(path));
  const of = (...elements) => theirs.filter((row) => elements.includes(row.element));
  const details = (element) => of(element).filter((row) => row.levelOfDetail !== "SUMMARY");
  const ours = (prefix) => transactions.filter(({ id }) => id.startsWith(prefix));

  expect(
    sorted(
      fills.map((fill) => [
        fill.symbol,
        fill.currency,
        fill.side,
        +fill.quantity,
        +fill.price,
        +fill.fee,
        inNewYork(fill.time),
      ]),
    ),
  ).toEqual(
    sorted(
      of("Trade", "TradeConfirm").map((row) => [
        row.symbol,
        row.currency,
        row.buySell.toLowerCase(),
        Math.abs(row.quantity),
        +(row.tradePrice ?? row.price),
        -(row.ibCommission ?? row.commission) - (row.taxes ?? 0),
        row.dateTime ?? `${row.tradeDate} ${row.tradeTime ?? "00:00:00"}`,
      ]),
    ),
  );
  expect(sorted(ours("cash-").map((row) => [row.currency, +row.amount, row.description]))).toEqual(
    sorted(details("CashTransaction").map((row) => [row.currency, +row.amount, row.description])),
  );
  expect(sorted(ours("action-").map((row) => [row.symbol, +row.quantity, +row.amount]))).toEqual(
    sorted(details("CorporateAction").map((row) => [row.symbol, +row.quantity, +row.proceeds])),
  );
  expect(sorted(positions.map((row) => [row.symbol, +row.quantity, +row.marketValue]))).toEqual(
    sorted(
      of("OpenPosition")
        .filter((row) => row.levelOfDetail !== "LOT")
        .map((row) => [row.symbol, +row.position, +row.positionValue]),
    ),
  );
  expect(transactions.length).toBeGreaterThan(0);
});
