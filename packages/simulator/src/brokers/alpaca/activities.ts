import type { Kit, LedgerEntry, Router } from "../../kit/index.js";
import { commaList, round } from "../../kit/internal.js";
import { legIdOf } from "./orders/rows.js";
import { inNewYork, iso, malformed, SPACES, sizeIn, text, timeIn, uuid } from "./wire.js";

interface Activity {
  readonly time: number;
  readonly row: { readonly id: string; readonly activity_type: string; readonly order_id?: string };
}

const CODES: Readonly<Record<LedgerEntry["kind"], string>> = {
  trade: "OPTRD",
  dividend: "DIV",
  withholding: "DIVNRA",
  interest: "INT",
  fee: "FEE",
  tax: "MISC",
  deposit: "CSD",
  withdrawal: "CSW",
  transfer: "JNLC",
  split: "SPLIT",
  corporate_action: "MA",
  exercise: "OPEXC",
  assignment: "OPASN",
  expiry: "OPEXP",
  currency_trade: "MISC",
  other: "MISC",
};

function fillFields(kit: Kit, entry: LedgerEntry): object {
  const { id, orderId, executionId, instrument, quantity, price, time } = entry;
  const order = kit.orders.get(orderId);
  const leg = order?.legs?.findIndex((each) => each.instrument === instrument);
  const upTo = order?.executions.filter(
    (each) => each.instrument === instrument && Number(each.id) <= Number(executionId),
  );
  const done = upTo?.reduce((sum, each) => sum + each.quantity, 0) ?? Math.abs(quantity);
  const left = order ? Math.max(0, round(order.quantity * (order.legs?.[leg ?? 0]?.ratio ?? 1) - done, 9)) : 0;
  const opens = (order?.legs?.[leg ?? 0] ?? order)?.intent === "open";
  return {
    transaction_time: iso(time),
    ...(left > 0
      ? { type: "partial_fill", order_status: "partially_filled" }
      : { type: "fill", order_status: "filled" }),
    ...{
      symbol: instrument?.symbol,
      price: text(price),
      qty: text(Math.abs(quantity)),
      cum_qty: text(done),
      leaves_qty: text(left),
    },
    side: quantity > 0 ? "buy" : opens ? "sell_short" : "sell",
    order_id: order && leg !== undefined ? legIdOf(order, leg) : (orderId ?? uuid(SPACES.activity + 2, id)),
  };
}

/** A fill has no amount, and its fee is a row of its own. Only a fill's id has the time of day in it. */
function activitiesOf(kit: Kit, entry: LedgerEntry): Activity[] {
  const { id, time, kind, instrument, quantity, price, amount, fee, currency, description, relatedId } = entry;
  const [local, key] = [inNewYork(time), uuid(SPACES.activity, id)];
  const date = local.slice(0, 10);
  const other = (ownKey: string, activity_type: string, fields: object): Activity => {
    const usual = { date, created_at: iso(time), currency, status: "executed" };
    return { time, row: { id: `${date.replaceAll("-", "")}000000000::${ownKey}`, activity_type, ...usual, ...fields } };
  };
  if (kind !== "trade" || relatedId !== undefined) {
    const terms = {
      symbol: instrument?.symbol,
      ...(quantity !== 0 && { qty: text(quantity) }),
      ...(kind === "trade" && { price: text(price) }),
    };
    return [other(key, CODES[kind], { net_amount: String(amount), description, ...terms })];
  }
  const stamp = local.replace(/\D/g, "") + iso(time).slice(20, 23);
  const fill = { time, row: { id: `${stamp}::${key}`, activity_type: "FILL", ...fillFields(kit, entry) } };
  const charge = { activity_sub_type: "COM", description: "Commission", net_amount: text(-fee), execution_id: key };
  return fee === 0 ? [fill] : [fill, other(uuid(SPACES.fee, id), "FEE", charge)];
}

export function addActivityRoutes(kit: Kit, router: Router): void {
  const made = new WeakMap<LedgerEntry, Activity[]>();
  const rowsOf = (entry: LedgerEntry): Activity[] =>
    made.get(entry) ?? (made.set(entry, activitiesOf(kit, entry)).get(entry) as Activity[]);

  function list(query: URLSearchParams, types: readonly string[]): object[] {
    const [after = 0, until = Number.POSITIVE_INFINITY] = ["after", "until"].map((name) =>
      timeIn(query, name, malformed),
    );
    const [category, orderId, token] = [query.get("category"), query.get("order_id"), query.get("page_token")];
    if (category && types.length > 0) throw malformed("category and activity_types cannot be used together");
    const sign = query.get("direction") === "asc" ? 1 : -1;
    const order = (a: string, b: string): number => (a === b ? 0 : a < b ? -sign : sign);
    return kit.account.ledger
      .filter(({ time }) => time > after && time < until)
      .flatMap(rowsOf)
      .map(({ row }) => row)
      .filter(({ activity_type: type }) =>
        category ? (category === "trade_activity") === (type === "FILL") : types.length === 0 || types.includes(type),
      )
      .filter(({ id, order_id }) => (!orderId || order_id === orderId) && (!token || order(id, token) > 0))
      .sort((a, b) => order(a.id, b.id))
      .slice(0, sizeIn(query, "page_size", 100, 100, malformed));
  }

  router.read("GET /v2/account/activities", ({ query }) =>
    list(query, query.getAll("activity_types").flatMap(commaList)),
  );
  router.read("GET /v2/account/activities/{type}", ({ query, params }) => list(query, [params.type ?? ""]));
}
