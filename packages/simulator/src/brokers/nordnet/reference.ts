import { Listeners } from "../../kit/internal.js";
import type { Nordnet } from "./context.js";
import { MARKETS } from "./listings.js";
import { picked } from "./replies.js";

export const NEWS_SOURCE = 1;

const COUNTRIES = [
  { country: "SE", name: "Sweden" },
  { country: "NO", name: "Norway" },
  { country: "DK", name: "Denmark" },
  { country: "FI", name: "Finland" },
];
const TYPES = [
  { instrument_type: "ESH", name: "Share" },
  { instrument_type: "OPT", name: "Option" },
];
const TICK_SIZES = [
  { tick_size_id: 1, ticks: [{ decimals: 2, from_price: 0, to_price: 999_999, tick: 0.01 }] },
  {
    tick_size_id: 2,
    ticks: [
      { decimals: 3, from_price: 0, to_price: 99.995, tick: 0.005 },
      { decimals: 2, from_price: 100, to_price: 999.99, tick: 0.01 },
      { decimals: 1, from_price: 1000, to_price: 999_999, tick: 0.5 },
    ],
  },
];

export function addReferenceRoutes({ api, kit }: Nordnet): void {
  const table = <Row>(path: string, rows: readonly Row[], field: keyof Row & string): void => {
    api.read(`GET ${path}`, () => rows);
    api.read(`GET ${path}/{${field}}`, ({ params }) => picked(rows, field, params[field]));
  };
  table("/countries", COUNTRIES, "country");
  const markets = [...MARKETS].filter(([mic]) => kit.market.instruments.some(({ exchange }) => exchange === mic));
  table(
    "/markets",
    markets.map(([, row]) => row),
    "market_id",
  );
  table("/instruments/types", TYPES, "instrument_type");
  table("/tick_sizes", TICK_SIZES, "tick_size_id");
}

export interface Newsroom {
  readonly published: Listeners<object>;
  publish(headline: string): void;
}

export function addNewsRoutes({ kit, api }: Nordnet): Newsroom {
  const articles: { news_id: number }[] = [];
  const published = new Listeners<object>();
  const publish = (headline: string): void => {
    const [news_id, timestamp] = [articles.length + 1, kit.clock.now()];
    const flash = { news_id, source_id: NEWS_SOURCE, headline, lang: "en", timestamp, type: "NEWS" };
    const article = { ...flash, news_type: "NEWS", version: 1, markdown_format: false, body: headline };
    articles.push(article);
    published.emit(flash);
  };
  publish("The simulated market has opened");
  api.read("GET /news", () => []);
  api.read("GET /news/{item_id}", ({ params }) => picked(articles, "news_id", params.item_id));
  api.read("GET /news_sources", () => [{ source_id: NEWS_SOURCE, name: "Simulated Wire", level: "REALTIME" }]);
  return { published, publish };
}
