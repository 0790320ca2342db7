import { readCandles } from "@brokerline/simulator";
import { expect, test } from "vitest";

const read = (text, format = {}) => readCandles(Buffer.isBuffer(text) ? text : Buffer.from(text), format);
const lines = (...rows) => `${rows.join("\n")}\n`;

const FIRST = { open: 1210.5, high: 1234.25, low: 1200, close: 1220.75, volume: 1_500_000 };
const SECOND = { open: 1221, high: 1230, low: 1190.5, close: 1195, volume: 2000 };
const at = (first, second) => [
  { time: Date.parse(first), ...FIRST },
  { time: Date.parse(second), ...SECOND },
];
const DAILY = at("2024-01-12", "2024-01-15");
const HOURLY = at("2024-01-12T14:30Z", "2024-01-12T15:30Z");
const [A, B] = ["1210.5,1234.25,1200,1220.75", "1221,1230,1190.5,1195"];
const HEADER = "Date,Open,High,Low,Close,Volume";
const dated = (first, second, header = HEADER) => lines(header, `${first},${A},1500000`, `${second},${B},2000`);
const PLAIN = dated("2024-01-12", "2024-01-15");

test.each([
  ["a plain file", PLAIN],
  [
    "Yahoo, with a null row",
    lines(
      "Date,Open,High,Low,Close,Adj Close,Volume",
      `2024-01-12,${A},9,1500000`,
      "2024-01-13,null,null,null,null,null,null",
      `2024-01-15,${B},9,2000`,
    ),
  ],
  [
    "a table copied from Yahoo",
    lines(
      "Date\tOpen\tHigh\tLow\tClose Close price adjusted for splits.\tAdj Close\tVolume",
      "Jan 15, 2024\t1,221.00\t1,230.00\t1,190.50\t1,195.00\t9\t2,000",
      "Jan 15, 2024\t0.24 Dividend",
      "Jan 12, 2024\t1,210.50\t1,234.25\t1,200.00\t1,220.75\t9\t1,500,000",
    ),
  ],
  [
    "yfinance's three header rows",
    lines(
      "Price,Close,High,Low,Open,Volume",
      "Ticker,A1,A1,A1,A1,A1",
      "Date,,,,,",
      "2024-01-12,1220.75,1234.25,1200,1210.5,1500000",
      "2024-01-15,1195,1230,1190.5,1221,2000",
    ),
  ],
  ["days at a local midnight east of UTC", dated("2024-01-12 00:00:00+05:30", "2024-01-15 00:00:00+05:30")],
  ["TradingView's days, stamped at the open", dated("1705069800", "1705329000", "time,open,high,low,close,Volume")],
  ["quantmod", dated("2024-01-12", "2024-01-15", "Index,BRK.B.Open,BRK.B.High,BRK.B.Low,BRK.B.Close,BRK.B.Volume")],
  ["Stooq in Polish", dated("2024-01-12", "2024-01-15", "Data,Otwarcie,Najwyzszy,Najnizszy,Zamkniecie,Wolumen")],
  [
    "Stooq's bulk files",
    dated(
      "A.US,D,20240112,000000",
      "A.US,D,20240115,000000",
      "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>",
    ),
  ],
  [
    "a German Excel",
    lines(
      "sep=;",
      "DATUM;Eröffnung;Hoch;Tief;Schluss;Volumen;",
      "12.01.2024;1.210,50;1.234,25;1.200;1.220,75;1.500.000;",
      "15.01.24;1.221;1.230;1.190,50 €;1.195;2.000;",
      ";;;;;;",
    ),
  ],
  [
    "an American Excel",
    lines(
      "My prices",
      "",
      "Close/Last,Date,Volume,Open,High,Low",
      '"$1,195.00",1/15/2024,2K,"$1,221.00","$1,230.00","$1,190.50"',
      '"$1,220.75",1/12/2024,1.5M,"$1,210.50","$1,234.25","$1,200.00"',
    ),
  ],
  ["Excel's day numbers", dated("45303", "45306")],
  ["days before months", dated("12/01/2024", "15/01/2024")],
  ["names of months", dated("12-Jan-24", "Mon 15 January 2024")],
  ["two downloads joined", PLAIN + PLAIN],
  ["a BOM and CRLF", `\uFEFF${PLAIN.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${PLAIN}`, "utf16le")],
  ["UTF-16 with the high byte first and no BOM", Buffer.from(PLAIN, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(PLAIN.replace("1500000", "1\xa0500\xa0000"), "latin1")],
])("reads daily candles from %s", async (_title, text) => {
  expect(await read(text)).toEqual(DAILY);
});

test.each([
  ["TradingView", dated("2024-01-12T09:30:00-05:00", "2024-01-12T10:30:00-05:00", "time,open,high,low,close,Volume")],
  ["MetaTrader 4", dated("2024.01.12,14:30", "2024.01.12,15:30", "")],
  [
    "MetaTrader 5",
    lines(
      "<DATE>,<TIME>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<TICKVOL>,<VOL>,<SPREAD>",
      `2024.01.12,14:30:00,${A},1500000,0,2`,
      `2024.01.12,15:30:00,${B},2000,0,2`,
    ).replaceAll(",", "\t"),
  ],
  [
    "Binance, in milliseconds and microseconds",
    lines(`1705069800000,${A},1500000,1705073399999,7`, `1705073400000000,${B},2000,1705076999999999,7`),
  ],
  ["Binance with a header", dated("1705069800000", "1705073400000", "open_time,open,high,low,close,volume")],
  [
    "a twelve-hour clock",
    dated("1/12/2024 9:30 AM", "1/12/2024 10:30:00 AM"),
    { timeZone: "America/New_York", dateOrder: "month-first" },
  ],
])("reads hourly candles from %s", async (_title, text, format = {}) => {
  expect(await read(text, format)).toEqual(HOURLY);
});

test("follows a zone's clocks when they change", async () => {
  const candles = await read(dated("2024-03-10 01:00", "2024-03-10 03:00"), { timeZone: "America/New_York" });
  expect(candles).toEqual(at("2024-03-10T06:00Z", "2024-03-10T07:00Z"));
});

test("takes a point for a decimal point between commas, even before three digits", async () => {
  const candles = await read(lines(HEADER, '2024-01-12,1.095,1.097,1.094,1.096,"1,200"'));
  expect(candles).toMatchObject([{ open: 1.095, volume: 1200 }]);
});

test("takes the user's word where a file could be read two ways", async () => {
  const text = lines("date;open;high;low;close", "01/02/2024;1,200;1,300;1,100;1,250");
  expect(await read(text, { dateOrder: "day-first", decimalSeparator: "," })).toMatchObject([
    { time: Date.UTC(2024, 1, 1), open: 1.2 },
  ]);
  expect(await read(text, { dateOrder: "month-first", decimalSeparator: "." })).toMatchObject([
    { time: Date.UTC(2024, 0, 2), open: 1200 },
  ]);
});

test.each(
  [
    [dated("01/02/2024", "01/03/2024"), 'line 2: "01/02/2024" could have the day or the month first'],
    [dated("13/01/2024", "01/14/2024"), 'line 3: "01/14/2024" is not a date'],
    [dated("2024-02-28", "2024-02-30"), 'line 3: "2024-02-30" is not a date'],
    [dated("1.70507E+12", "1.70533E+12"), 'line 2: "1.70507E+12" has lost digits'],
    [dated("2024-01-12", "2024-01-12"), "line 3: it has the same time as line 2"],
    [
      lines("date;open;high;low;close", "2024-01-12;1.200;1.300;1.100;1.250"),
      'line 2: the open "1.200" could be read two ways',
    ],
    [PLAIN.replace("1190.5", '"1190,5"'), 'line 3: the low "1190,5" is not a number with the decimal separator "."'],
    [PLAIN.replace("1190.5", "1190,5"), "line 3: it has 7 cells, and line 1 has 6"],
    [PLAIN.replace("1190.5", "null"), "line 3: the low is missing"],
    [PLAIN.replace("1190.5", "\x1b[2J"), 'line 3: the low "\\u001b[2J" is not a number'],
    [PLAIN.replace("1190.5", "0"), "line 3: the low must be a number above zero"],
    [PLAIN.replace("1230", "1220"), "line 3: the open 1221 is not between the low 1190.5 and the high 1220"],
    [`${PLAIN}2024-01-16`, "line 4: the open is missing"],
    [PLAIN.replace("1221", '"1221'), "line 3: a quotation mark is out of place"],
    [PLAIN.replace("Low", "Adj Low"), 'line 1: the header has no column "low"'],
    [PLAIN.replace("Volume", "Close"), 'line 1: the header has "close" twice'],
    [dated("A,2024-01-12", "B,2024-01-15", `Symbol,${HEADER}`), 'line 3: "B" is a second symbol'],
    [HEADER, "there are no candles"],
    ["", "it has no header"],
    ["PK\x03\x04", "it is a workbook or an archive"],
    [Buffer.alloc(128 * 2 ** 20 + 1), "over the limit of 128 MiB"],
  ].map(([text, message]) => [message, text]),
)("refuses with: %s", async (message, text) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("names a file that is not there", async () => {
  await expect(readCandles("no-such.csv")).rejects.toThrow("no-such.csv: there is no such file");
});
