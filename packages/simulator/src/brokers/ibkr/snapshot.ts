import { jsonFields, Reply, SECOND } from "../../kit/index.js";
import { commaList } from "../../kit/internal.js";
import { afterAccounts, bridge, type Ibkr } from "./context.js";
import { badRequest } from "./errors.js";
import { tickerOf } from "./listings.js";
import { quoteFields, quoteHeader } from "./quote-fields.js";
import type { Brokerage } from "./session.js";

const MOST_CONIDS = 100;
const MOST_FIELDS = 50;
const DATA_LINES = 100;
const OPTION_DELAY = 2 * SECOND;
const DEFAULT_FIELDS = ["31", "84", "86"];

export function addSnapshotRoutes(ibkr: Ibkr): void {
  const { kit, trading, unsubscribed } = ibkr;

  const row = ({ lines, memory }: Brokerage, conid: number, codes: readonly string[]): object => {
    const bare = { conid, conidEx: String(conid) };
    const instrument = kit.market.byId(conid);
    const underlying = instrument?.option?.underlying;
    if (!instrument || (underlying && !memory.has(`searched ${tickerOf(underlying)}`))) return bare;
    if (!lines.has(conid) && lines.size >= DATA_LINES) return bare;

    const line = lines.get(conid) ?? { fields: new Set<string>(), readyAt: 0 };
    lines.set(conid, line);
    memory.note(`quoted ${conid}`);
    const wanted = codes.length === 0 && line.fields.size === 0 ? DEFAULT_FIELDS : codes;
    if (wanted.some((code) => !line.fields.has(code))) {
      for (const code of wanted) line.fields.add(code);
      line.readyAt = underlying ? kit.clock.now() + OPTION_DELAY : Number.NEGATIVE_INFINITY;
      return bare;
    }
    if (kit.clock.now() < line.readyAt) return bare;
    const quote = kit.market.quote(instrument);
    return { ...quoteHeader(quote), ...quoteFields(kit, quote, line.fields) };
  };

  trading.read("GET /iserver/marketdata/snapshot", ({ query }) => {
    const brokerage = afterAccounts(ibkr);
    const conids = commaList(query.get("conids")).map((conid) => Number.parseInt(conid, 10));
    const codes = commaList(query.get("fields"));
    if (conids.length === 0 || conids.some(Number.isNaN)) throw badRequest("conids must be a list of numbers");
    if (conids.length > MOST_CONIDS) throw new Reply(429, { error: "Exceed number of conids" });
    if (codes.length > MOST_FIELDS) throw badRequest("too many fields");
    return conids.map((conid) => row(brokerage, conid, codes));
  });

  trading.session("POST /iserver/marketdata/unsubscribe", ({ body }) => {
    const conid = Number(jsonFields(body).conid);
    bridge(ibkr).lines.delete(conid);
    unsubscribed.emit(conid);
    return { success: true };
  });

  trading.session("GET /iserver/marketdata/unsubscribeall", () => {
    bridge(ibkr).lines.clear();
    unsubscribed.emit(undefined);
    return { unsubscribed: true };
  });
}
