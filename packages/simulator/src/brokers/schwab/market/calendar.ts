import { DAY, HOUR, type Kit, type Request, type Router } from "../../../kit/index.js";
import { commaList, isoDate } from "../../../kit/internal.js";
import { problem } from "../wire.js";

const PRODUCTS: Readonly<Record<string, string>> = {
  equity: "EQ",
  option: "EQO",
  bond: "BON",
  future: "ES",
  forex: "FX",
};
const eastern = new Intl.DateTimeFormat("en-US", { timeZone: "America/New_York", timeZoneName: "short" });

/** How many hours New York is behind UTC when the day that starts at `utcMidnight` begins there. */
export function easternLag(utcMidnight: number): number {
  return eastern.format(utcMidnight + 5 * HOUR).endsWith("EDT") ? 4 : 5;
}

export const easternDay = (time: number): string => isoDate(time - easternLag(time - (time % DAY)) * HOUR);

function hoursOf(market: string, date: string): object {
  const product = Object.hasOwn(PRODUCTS, market) ? PRODUCTS[market] : undefined;
  if (!product) throw problem(400, "There is no such market");
  const common = { date, marketType: market.toUpperCase() };
  if (new Date(date).getUTCDay() % 6 === 0) return { [market]: { ...common, product: market, isOpen: false } };
  const zone = `-0${easternLag(Date.parse(date))}:00`;
  const span = (start: string, end: string): object[] => [
    { start: `${date}T${start}:00${zone}`, end: `${date}T${end}:00${zone}` },
  ];
  const extended = market === "equity" && { preMarket: span("07:00", "09:30"), postMarket: span("16:00", "20:00") };
  const sessionHours = { regularMarket: span("09:30", "16:00"), ...extended };
  return { [product]: { ...common, product, productName: market, isOpen: true, sessionHours } };
}

/** The calendar closes at weekends, though the simulated prices never stop. */
export function addHoursRoutes(kit: Kit, router: Router): void {
  const reply = (markets: string[], { query }: Request): object => {
    const date = query.get("date") ?? easternDay(kit.clock.now());
    if (markets.length === 0 || !/^\d{4}-\d\d-\d\d$/.test(date) || Number.isNaN(Date.parse(date))) {
      throw problem(400, "Give markets, and a date as YYYY-MM-DD");
    }
    return Object.fromEntries(markets.map((market) => [market, hoursOf(market, date)]));
  };
  router.read("GET /markets", (request) => reply(request.query.getAll("markets").flatMap(commaList), request));
  router.read("GET /markets/{market}", (request) => reply([request.params.market ?? ""], request));
}
