// What Ghostfolio 3.58.0 (c542997d) demands of an import, and how it finds a double. See docs/exports.md.
import { randomUUID } from "node:crypto";
import { z } from "zod";

const CURRENCIES = [...Intl.supportedValuesOf("currency").filter((code) => code !== "CNH"), "GBp", "ILA", "ZAc", "USX"];
const currency = z.enum(CURRENCIES);
const figure = z.number().min(0);
const ownSymbol = z.union([z.uuid(), z.string().startsWith("GF_")]);

/** The server refuses any property that it does not know, at the top too. */
const importSchema = z.strictObject({
  accounts: z.array(z.strictObject({ id: z.string(), name: z.string(), currency, platformId: z.string().nullable() })),
  assetProfiles: z.array(
    z.strictObject({ dataSource: z.literal("MANUAL"), symbol: ownSymbol, name: z.string(), currency }),
  ),
  activities: z.array(
    z.strictObject({
      accountId: z.string(),
      comment: z.string().trim(),
      currency,
      dataSource: z.enum(["MANUAL", "YAHOO"]),
      date: z.iso.datetime().refine((date) => Date.parse(date) > 0),
      fee: figure,
      quantity: figure,
      symbol: z.string().min(1),
      type: z.enum(["BUY", "SELL", "DIVIDEND", "FEE", "INTEREST", "LIABILITY"]),
      unitPrice: figure,
    }),
  ),
});

const COMPARED = ["comment", "currency", "dataSource", "fee", "quantity", "symbol", "type", "unitPrice"];
const secondOf = ({ date }) => Math.floor(Date.parse(date) / 1000);
const isDouble = (a, b) => secondOf(a) === secondOf(b) && COMPARED.every((field) => a[field] === b[field]);

/** One user's Ghostfolio. The function imports a file, and returns the activities that were new. */
export function ghostfolio() {
  const stored = [];
  return (text) => {
    const { accounts, assetProfiles, activities } = importSchema.parse(JSON.parse(text));
    for (const { accountId, dataSource, symbol, type } of activities) {
      if (!accounts.some(({ id }) => id === accountId)) throw new Error(`${accountId} is no account`);
      if (dataSource !== "MANUAL") continue;
      ownSymbol.parse(symbol);
      const needsProfile = type === "SELL" || type === "DIVIDEND";
      if (needsProfile && !assetProfiles.some((asset) => asset.symbol === symbol))
        throw new Error(`${symbol} is no asset`);
    }
    // A file is compared with what is stored, and not with itself.
    const added = activities.filter((activity) => !stored.some((earlier) => isDouble(earlier, activity)));
    for (const activity of added) {
      const isOwn = !["BUY", "SELL", "DIVIDEND"].includes(activity.type);
      const symbol = ownSymbol.safeParse(activity.symbol).success ? activity.symbol : randomUUID();
      stored.push(isOwn ? { ...activity, dataSource: "MANUAL", symbol } : activity);
    }
    return added;
  };
}

/** By currency, the cash of a file's activities together with the cash that its warnings say is missing. */
export function cashAccountedFor(activities, warnings) {
  const moves = [
    ...activities.map(({ currency, type, quantity, unitPrice, fee }) => [
      currency,
      (type === "BUY" ? -1 : 1) * quantity * unitPrice - fee,
    ]),
    ...warnings.flatMap(({ rows = [] }) => rows.map(({ currency, missingAmount }) => [currency, missingAmount])),
  ];
  return roundedSums(moves);
}

export function roundedSums(moves) {
  const sums = new Map();
  for (const [currency, amount = 0] of moves)
    if (currency) sums.set(currency, (sums.get(currency) ?? 0) + Number(amount));
  return Object.fromEntries(
    [...sums].map(([currency, sum]) => [currency, Math.round(sum * 1e5 + 0.01234) / 1e5]).filter(([, sum]) => sum),
  );
}
