import { readFlexStatement as read } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { ACCOUNT, cash, csv, trade, withoutRaw, xml } from "./statements.js";

const of = (accountId, fields) => ({ accountId, currency: "USD", symbol: "ACME", ...fields });
const account = (accountId) => ({
  header: { accountId },
  CashReportCurrency: [{ accountId, currency: "USD", startingCash: "300", endingCash: "65.85" }],
  StatementOfFundsLine: [
    of(accountId, { date: "20250314", activityCode: "BUY", tradePrice: "25.5", amount: "-256.25" }),
  ],
  OpenPosition: [of(accountId, { position: "10", markPrice: "26" })],
  Trade: [trade({ accountId, levelOfDetail: "ORDER" }), trade({ accountId })],
  TransactionTax: [of(accountId, { date: "20250315", tradePrice: "0", taxAmount: "-0.1" })],
  OptionEAE: [of(accountId, { date: "20250321", transactionType: "Buy", tradePrice: "20", quantity: "100" })],
  CorporateAction: [
    of(accountId, { dateTime: "20250501;202500", type: "FS", quantity: "30", proceeds: "0", amount: "0" }),
  ],
  CashTransaction: [cash({ accountId })],
  SalesTax: [{ accountId, currency: "USD", date: "20250701", salesTax: "-0.2" }],
  Transfer: [of(accountId, { date: "20250801", type: "ACATS", direction: "IN", quantity: "1", cashTransfer: "10" })],
  ChangeInDividendAccrual: [
    of(accountId, { date: "20250520", payDate: "20250602", quantity: "40", tax: "0", grossAmount: "12.4" }),
  ],
});
const BOTH = [account(ACCOUNT), account("U5550002")];
const expected = withoutRaw(await read(xml(...BOTH)));
const timeOf = async (dateTime, options?, header?) =>
  (
    await read(xml({ header, Trade: [trade({ dateTime, reportDate: undefined })] }), options)
  ).fills[0].time.toISOString();

test("the statement that the others are compared with adds up", () => {
  expect(expected.cash.map(({ unexplained }) => unexplained)).toEqual(["0", "0"]);
  expect([expected.fills.length, expected.transactions.length, expected.positions.length]).toEqual([2, 12, 2]);
});

describe("delimited text", () => {
  const forms = [",", "|", "\t", ";"].flatMap((separator) =>
    [0, 1, 2, 3].map((bits) => ({
      separator,
      records: bits > 1,
      codes: bits % 2 === 1,
      quotes: /[,;]/.test(separator),
    })),
  );
  test.each(forms)("%j reads as the XML does", async (form) => {
    expect(withoutRaw(await read(csv(form, ...BOTH)))).toEqual(expected);
  });

  test("a section's code may come first, and IBKR's message is passed on", async () => {
    const text = `"MSG","Realized P/L is not ready"\n${csv({ codes: true }, ...BOTH).replace(/^("\w+"),("\w+")/gm, "$2,$1")}`;
    const statement = await read(text);
    expect(withoutRaw(statement)).toEqual(expected);
    expect(statement.warnings).toEqual(["IBKR notes: Realized P/L is not ready"]);
  });

  test("a spreadsheet's decimal commas and padding change nothing", async () => {
    const text = csv({ separator: ";" }, ...BOTH)
      .replace(/(\d)\.(\d+")(?<!\.01")/g, "$1,$2")
      .replace(/$/gm, ";;");
    expect(text).toContain('"25,5"');
    const spaced = "Type;Date/Time;CurrencyPrimary;Amount\nOther Fees;14.03.2025;USD;\u22121\u00a0234,5";
    expect((await read(spaced)).transactions).toMatchObject([{ amount: "-1234.5" }]);
    expect(withoutRaw(await read(`sep=;\n${text}\n;;;\n`))).toEqual(expected);
  });

  test("without Level of Detail, orders and lots are told by their blank Transaction Type", async () => {
    const Trade = [trade({ levelOfDetail: undefined, transactionType: "" }), trade({ levelOfDetail: undefined })];
    expect((await read(csv({}, { Trade }))).fills).toHaveLength(1);
  });
});

describe.each([
  ["XML", xml(...BOTH)],
  ["CSV", csv({}, ...BOTH)],
])("%s", (_, text) => {
  const utf32 = Buffer.from(Uint32Array.from(`\uFEFF${text}`, (character) => character.codePointAt(0)).buffer);
  test.each([
    ["a byte order mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 with the high byte first and no mark", Buffer.from(text, "utf16le").swap16()],
    ["UTF-32", utf32],
    ["a Windows code page", Buffer.from(text, "latin1")],
    ["CRLF", Buffer.from(`${text.replaceAll("\n", "\r\n")}\r\n\x1a`)],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
  ])("saved with %s reads the same", async (_, bytes) => {
    expect(withoutRaw(await read(bytes))).toEqual(expected);
  });
});

describe("dates", () => {
  test.each(["20250314", "2025-03-14", "03/14/2025", "03/14/25", "14/03/2025", "14/03/25", "14-Mar-25"])(
    "%s with each separator and form of time",
    async (date) => {
      for (const separator of [";", ",", " ", "", ", "]) {
        for (const time of ["103005", "10:30:05", "103005 EDT", "15:30:05 CET", "20:30:05 +06:00"]) {
          expect(await timeOf(date + separator + time), date + separator + time).toBe("2025-03-14T14:30:05.000Z");
        }
      }
    },
  );

  test("an ambiguous date is settled by another in the file or by the caller, and is never guessed", async () => {
    const vague = { fromDate: "01/01/2025", toDate: "05/04/2025" };
    expect(await timeOf("03/04/2025", {}, { ...vague, toDate: "30/04/2025" })).toBe("2025-04-03T04:00:00.000Z");
    expect(await timeOf("03/04/2025", { dateOrder: "month-first" }, vague)).toBe("2025-03-04T05:00:00.000Z");
    await expect(timeOf("03/04/2025", {}, vague)).rejects.toMatchObject({
      nextStep: expect.stringContaining("Date Format"),
    });
  });

  test("a time without a zone is New York's or the caller's, also on the day that clocks change", async () => {
    expect(await timeOf("20250309;013000")).toBe("2025-03-09T06:30:00.000Z");
    expect(await timeOf("20250309;183000")).toBe("2025-03-09T22:30:00.000Z");
    expect(await timeOf("20250314;103000", { timeZone: "Australia/Sydney" })).toBe("2025-03-13T23:30:00.000Z");
    expect(await timeOf("20250314;103000 IST", { timeZone: "Asia/Kolkata" })).toBe("2025-03-14T05:00:00.000Z");
    await expect(timeOf("20250314;103000 IST")).rejects.toThrow('"IST" is ambiguous');
    await expect(timeOf("20250314", { timeZone: "Nowhere" })).rejects.toThrow("`timeZone` must");
  });
});

const whole = xml({ Trade: [trade(), trade()] });
test.each([
  ["an empty file", " \n", "empty"],
  ["a web page", "<html><body>Log in</body></html>", 'root element is "html"'],
  [
    "the service's notice",
    "<FlexStatementResponse><ErrorMessage>Not yet</ErrorMessage></FlexStatementResponse>",
    "Not yet",
  ],
  ["entities", `<!DOCTYPE a [<!ENTITY b "c">]>${whole}`, "DOCTYPE"],
  ["XML cut between rows", whole.slice(0, whole.lastIndexOf("<Trade ")), "cut off"],
  ["XML cut within a row", whole.slice(0, 300), "cut off"],
  ["a row that is not closed", whole.replace('" />', '"'), "line 6: a tag is not closed"],
  ["a stray closing tag", whole.replace("</Trades>", "</Transfers>"), "does not match"],
  ["an attribute twice", whole.replace("<Trade ", '<Trade quantity="1" '), "twice"],
  ["deep nesting", `<FlexQueryResponse>${"<a>".repeat(99)}`, "nested"],
  [
    "a figure that is none",
    xml({ Trade: [trade({ quantity: "ten\x1b" })] }),
    'row 1 of Trades has "ten\\u001b" as its quantity',
  ],
  ["a currency that is none", xml({ Trade: [trade({ currency: "US$" })] }), "not a currency"],
  ["a day that is none", xml({ Trade: [trade({ dateTime: "20250231" })] }), "not a date"],
  ["CSV without its trailer", csv({ records: true }, ...BOTH).replace('"EOF"', ""), "cut off"],
  ["CSV cut within a row", csv({}, { Trade: [trade()] }).slice(0, -40), "record 2 has"],
  ["CSV without headers", csv({}, { Trade: [trade()] }).split("\n")[1], "no column headers"],
  ["an Activity Statement", "Statement,Header,Field Name,Field Value\n", "Activity Statement"],
  ["a doubtful comma", "Type;Date/Time;CurrencyPrimary;Amount\nDividends;20250314;USD;1,234", "decimals or thousands"],
  ["too many rows", "1\n".repeat(500_001), "more than 500,000 rows"],
  ["too much", new Uint8Array(2 ** 28 + 1), "larger than 256 MiB"],
])("%s is refused", async (_, file, reason) => {
  await expect(read(file)).rejects.toMatchObject({
    code: "invalid_argument",
    message: expect.stringContaining(reason),
  });
});
