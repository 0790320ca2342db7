export const PRICES = ["open", "high", "low", "close"] as const;

/** Where each field is in a row. */
export type Columns = Record<(typeof PRICES)[number], number> & {
  /** One cell, or a date and then a time of day. */
  readonly time: readonly number[];
  /** In order of preference. MetaTrader fills only its tick volume for currencies. */
  readonly volume: readonly number[];
  readonly symbol: number | undefined;
};

/** Headers in small letters alone, best first. Those that are not English are Stooq's Polish and the German ones. */
const NAMES = {
  open: ["open", "o", "openprice", "otwarcie", "eroffnung"],
  high: ["high", "h", "highprice", "najwyzszy", "hoch"],
  low: ["low", "l", "lowprice", "najnizszy", "tief"],
  close: ["close", "c", "closeprice", "closelast", "zamkniecie", "schluss", "schlusskurs", "last", "price"],
  volume: ["volume", "vol", "v", "realvolume", "wolumen", "volumen", "tickvol", "tickvolume", "sharestraded"],
  date: ["date", "data", "datum", "day", "dtyyyymmdd", "tradedate"],
  time: ["time", "czas", "zeit", "uhrzeit"],
  moment: ["opentime", "datetime", "timestamp", "unix", "gmttime", "localtime", "timeutc", "dateutc", "t", "ts"],
  symbol: ["symbol", "ticker"],
};

/** A table that is copied from Yahoo has a footnote in its header: "Close Close price adjusted for splits". */
function nameOf(header: string): string {
  const letters = header
    .normalize("NFD")
    .toLowerCase()
    .replace(/\(.*\)/, "")
    // R's quantmod puts the symbol first.
    .replace(/^\S+\.(?=(open|high|low|close|volume)$)/, "");
  return letters.replace(/[^a-z]/g, "").replace(/^closecloseprice.*/, "close");
}

function placesOf(names: readonly string[], field: keyof typeof NAMES): number[] {
  return NAMES[field].map((name) => names.indexOf(name)).filter((place) => place >= 0);
}

/** Whether a row is meant as a header, although it may lack a column. */
export function isHeader(cells: readonly string[]): boolean {
  const names = cells.map(nameOf);
  return [...PRICES, "date" as const].filter((field) => placesOf(names, field).length > 0).length >= 2;
}

/** Throws a `RangeError` that says what is wrong with the header. */
export function columnsOfHeader(cells: readonly string[]): Columns {
  const names = cells.map(nameOf);
  const first = (field: keyof typeof NAMES): number | undefined => placesOf(names, field)[0];
  const [open, high, low, close] = PRICES.map((field) => {
    const place = first(field);
    if (place === undefined) throw new RangeError(`the header has no column "${field}"`);
    if (names.lastIndexOf(names[place] as string) === place) return place;
    throw new RangeError(`the header has "${field}" twice. A file can hold only one instrument`);
  }) as [number, number, number, number];
  const named = [first("date"), first("time")].filter((place) => place !== undefined);
  // pandas writes the time first, with no name or under that of a level of its columns.
  const moment = first("moment") ?? ([open, high, low, close].includes(0) ? undefined : 0);
  const time = named.length === 2 || (named.length === 1 && first("moment") === undefined) ? named : [moment];
  if (time[0] === undefined) throw new RangeError('the header has no column "date" or "time"');
  return { open, high, low, close, time: time as number[], volume: placesOf(names, "volume"), symbol: first("symbol") };
}

/** MetaTrader 4 and Binance write no header: the time in one cell or two, the four prices, and the volume. */
export function columnsByPlace(cells: readonly string[]): Columns | undefined {
  const time = /^\d\d?:\d\d/.test(cells[1] ?? "") ? [0, 1] : [0];
  const at = time.length;
  const prices = cells.slice(at, at + 4).filter((cell) => /^\D?[\d.,\s']+$/.test(cell));
  if (prices.length < 4 || !/\d\d/.test(cells[0] ?? "")) return undefined;
  return { time, open: at, high: at + 1, low: at + 2, close: at + 3, volume: [at + 4], symbol: undefined };
}
