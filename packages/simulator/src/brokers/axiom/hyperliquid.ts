import { DAY, HOUR, jsonFields, type Kit, MINUTE } from "../../kit/index.js";
import { EVM_WALLET, failure } from "./listings.js";

const MIDS: Readonly<Record<string, number>> = { BTC: 64_000, ETH: 3200 };
const UNIT_MS: Readonly<Record<string, number>> = { m: MINUTE, h: HOUR, d: DAY, w: 7 * DAY, M: 30 * DAY };
const FILLS = { inReply: 2000, kept: 10_000 };
const CANDLES_KEPT = 5000;
const POSITIONS = [
  { coin: "BTC", szi: "0.05", entryPx: "62000.0", positionValue: "3200.0", unrealizedPnl: "100.0" },
  { coin: "ETH", szi: "-0.5", entryPx: "3150.0", positionValue: "1600.0", unrealizedPnl: "-25.0" },
];
const ORDERS = [
  { coin: "BTC", oid: 71, side: "B", limitPx: "60000.0", sz: "0.01", origSz: "0.03", orderType: "Limit", tif: "Gtc" },
  {
    ...{ coin: "ETH", oid: 72, side: "B", limitPx: "3672.0", sz: "0.5", origSz: "0.5", orderType: "Stop Market" },
    ...{ tif: null, triggerPx: "3400.0", isTrigger: true, reduceOnly: true },
  },
];

export interface HyperliquidControls {
  /** The log-in's wallet there. It is long BTC and short ETH, with an order in each. */
  readonly user: string;
  /** Adds fills at this moment. */
  fill(count?: number): void;
}

function stateOf(isOwn: boolean): object {
  const own = { accountValue: "2075.0", totalMarginUsed: "480.0", totalNtlPos: "4800.0", totalRawUsd: "475.0" };
  const summary = isOwn ? own : Object.fromEntries(Object.keys(own).map((name) => [name, "0.0"]));
  const assetPositions = (isOwn ? POSITIONS : []).map((position) => ({ type: "oneWay", position }));
  return {
    assetPositions,
    marginSummary: summary,
    crossMarginSummary: summary,
    withdrawable: isOwn ? "1595.0" : "0.0",
  };
}

function bookOf(coin: string, time: number): object | null {
  const mid = MIDS[coin];
  if (!mid) return null;
  const side = (sign: number): object[] => [1, 2, 3].map((n) => ({ px: `${mid + sign * n}.0`, sz: `${n}.5`, n }));
  return { coin, time, levels: [side(-1), side(1)] };
}

function candlesOf({ coin, interval, startTime, endTime }: Record<string, unknown>, now: number): object[] {
  const mid = MIDS[String(coin)];
  const length = Number.parseInt(String(interval), 10) * (UNIT_MS[String(interval).slice(-1)] ?? Number.NaN);
  if (!mid || !(length > 0)) throw failure(422, "No such coin or interval");
  const candles: object[] = [];
  const first = Math.floor(Math.max(Number(startTime), now - CANDLES_KEPT * length) / length) * length;
  for (let t = first; t <= Math.min(Number(endTime), now); t += length) {
    candles.push({
      t,
      T: t + length - 1,
      o: `${mid}`,
      h: `${mid + 4}`,
      l: `${mid - 3}`,
      c: `${mid}`,
      v: "12.5",
      n: 40,
    });
  }
  return candles;
}

/** Its prices stand still. */
export function addHyperliquid({ routes, clock }: Kit): HyperliquidControls {
  const fills: { time: number }[] = [];
  function fill(count = 1, time = clock.now()): void {
    const terms = { coin: "BTC", oid: 71, side: "B", px: "60000.0", sz: "0.02", fee: "0.18", feeToken: "USDC" };
    for (let made = 0; made < count; made++) {
      const row = { ...terms, tid: fills.length + 1, hash: `0x${"0".repeat(64)}`, time };
      fills.push(row);
    }
  }
  fill(1, clock.now() - HOUR);

  routes.read("POST /info", ({ body }) => {
    const { type, user, coin, req, startTime } = jsonFields(body);
    const isOwn = String(user).toLowerCase() === EVM_WALLET;
    const coins = Object.entries(MIDS);
    switch (type) {
      case "clearinghouseState":
        return stateOf(isOwn);
      case "frontendOpenOrders":
        return (isOwn ? ORDERS : []).map((order) => ({ triggerPx: "0.0", ...order, timestamp: clock.now() - DAY }));
      case "userFillsByTime":
        return (isOwn ? fills.slice(-FILLS.kept) : [])
          .filter(({ time }) => time >= Number(startTime))
          .slice(0, FILLS.inReply);
      case "allMids":
        return Object.fromEntries(coins.map(([name, mid]) => [name, `${mid}.0`]));
      case "metaAndAssetCtxs": {
        const figures = { funding: "0.0000125", openInterest: "900.5", dayNtlVlm: "5000000.0" };
        const contexts = coins.map(([, mid]) => ({ ...figures, markPx: `${mid}.0`, prevDayPx: `${mid - 10}.0` }));
        return [{ universe: coins.map(([name]) => ({ name, szDecimals: 4 })) }, contexts];
      }
      case "l2Book":
        return bookOf(String(coin), clock.now());
      case "candleSnapshot":
        return candlesOf(Object(req), clock.now());
      default:
        throw failure(422, "No such type");
    }
  });
  return { user: EVM_WALLET, fill: (count) => fill(count) };
}
