import { refList, unknownSymbol } from "../../../../client/instruments.js";
import { BrokerError } from "../../../../core/errors.js";
import { Memo } from "../../../../core/memo.js";
import type { InstrumentRef } from "../../../../model/market.js";
import { DAY } from "../../../../model/time.js";
import { chunks } from "../../../../paging/list.js";
import type { Topic } from "../../../../stream/index.js";
import { assetClassOf, fyersSymbol } from "../../market/symbols.js";
import type { Parts } from "../../parts.js";

const SYMBOLS_A_CALL = 500;
const MOST_REMEMBERED = 20_000;
/** By the first four digits of a token. */
const SEGMENTS = new Map(
  Object.entries({
    1010: "nse_cm",
    1011: "nse_fo",
    1012: "cde_fo",
    1020: "nse_com",
    1120: "mcx_fo",
    1210: "bse_cm",
    1211: "bse_fo",
    1212: "bcs_fo",
  }),
);
/** These need no download of the full table. */
const MAIN_INDICES = new Map([
  ["NSE:NIFTY50-INDEX", "Nifty 50"],
  ["NSE:NIFTYBANK-INDEX", "Nifty Bank"],
  ["NSE:FINNIFTY-INDEX", "Nifty Fin Service"],
  ["NSE:INDIAVIX-INDEX", "India VIX"],
]);

/** Turns symbols into the data socket's topics. The socket takes a wrong one in silence, so none is guessed at. */
export class TopicNames {
  readonly #parts: Parts;
  readonly #tokens = new Map<string, string>();
  readonly #indices: Memo<Readonly<Record<string, string>>>;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#indices = new Memo(parts.context.clock, DAY);
  }

  async resolve(kind: "sf" | "dp", refs: readonly InstrumentRef[], signal: AbortSignal): Promise<Topic<string>[]> {
    const symbols = [...new Set(refList(refs).map(fyersSymbol))];
    const index = kind === "dp" && symbols.find((symbol) => assetClassOf(symbol) === "index");
    if (index) throw new BrokerError("invalid_argument", `${index} is an index, which has no depth`);
    const tokens = await this.#tokensOf(symbols, signal);
    const unknown = symbols.filter((symbol) => !SEGMENTS.has(tokens.get(symbol)?.slice(0, 4) ?? ""));
    if (unknown.length > 0) throw unknownSymbol(...unknown);
    return Promise.all(
      symbols.map(async (symbol) => {
        const token = tokens.get(symbol) as string;
        const segment = SEGMENTS.get(token.slice(0, 4));
        if (assetClassOf(symbol) !== "index") return { key: `${kind}|${segment}|${token.slice(10)}`, params: symbol };
        return { key: `if|${segment}|${await this.#indexName(symbol, signal)}`, params: symbol };
      }),
    );
  }

  async #tokensOf(wanted: readonly string[], signal: AbortSignal): Promise<Map<string, string | undefined>> {
    const tokens = new Map(wanted.map((symbol) => [symbol, this.#tokens.get(symbol)]));
    if (this.#tokens.size > MOST_REMEMBERED) this.#tokens.clear();
    for (const symbols of chunks(
      wanted.filter((symbol) => !tokens.get(symbol)),
      SYMBOLS_A_CALL,
    )) {
      const { validSymbol } = await this.#parts.transport.call("getSymbolTokens", { body: { symbols }, signal });
      for (const [symbol, token] of Object.entries(validSymbol ?? {})) {
        for (const table of [tokens, this.#tokens]) table.set(symbol, String(token));
      }
    }
    return tokens;
  }

  async #indexName(symbol: string, signal: AbortSignal): Promise<string> {
    const download = (): Promise<Record<string, string>> =>
      this.#parts.transport.call("getIndexNames", { anonymous: true });
    const name = MAIN_INDICES.get(symbol) ?? (await this.#indices.get("", download, signal))[symbol];
    return name ?? symbol.replace(/^\w+:|-.*$/g, "");
  }
}
