import type { Decimal, TransactionKind } from "brokerline";
import { abs, add, negate } from "brokerline/model/internal";
import { jsonText } from "../../shell/text.js";
import { isIsoCurrency } from "./currencies.js";
import { type Entry, type Exported, type Omission, signOf } from "./entries.js";
import { type Asset, listedAsset, manualAsset, uuidOf } from "./ghostfolio-assets.js";

export interface GhostfolioOptions {
  readonly broker: string;
  /** Yahoo's symbol, or `manual`, by the broker's. */
  readonly symbols: ReadonlyMap<string, string>;
}

/** Ghostfolio takes no negative figure. */
interface Figures {
  readonly type: "BUY" | "SELL" | "DIVIDEND" | "INTEREST" | "FEE";
  readonly quantity: number;
  readonly unitPrice: number;
  readonly fee: number;
}

interface Booking {
  readonly figures?: Figures | undefined;
  /** Names an activity that is about no instrument. */
  readonly title?: string | undefined;
  readonly omitted?: Omit<Omission, "row"> | undefined;
}

const SUBUNITS = new Map(Object.entries({ GBp: "GBp", GBX: "GBp", ILA: "ILA", ZAc: "ZAc", ZAC: "ZAc", USX: "USX" }));

const COSTS: Partial<Record<TransactionKind, string>> = {
  fee: "Fees",
  tax: "Taxes",
  withholding: "Withholding tax",
  interest: "Interest paid",
};

const cost = (paid: Decimal): Figures => ({ type: "FEE", quantity: 0, unitPrice: 0, fee: Number(paid) });

function whyNot({ kind, gross, effect }: Entry): string {
  if (effect.is === "unclear") return `the row ${effect.reason}`;
  if (effect.is === "result") return "Ghostfolio has no futures, CFDs or other contracts settled by their result";
  if (kind in COSTS || (kind === "dividend" && gross !== "0")) return "Ghostfolio has no refunds or reversals";
  return `Ghostfolio has no activity for a ${kind === "dividend" ? "dividend in shares" : kind.replace("_", " ")}`;
}

function bookingOf(entry: Entry): Booking {
  const { row, kind, amount, gross, effect } = entry;
  const charges = add(entry.fee, entry.tax);
  // A rebate cannot be a negative fee, so it goes into the price.
  const fee = signOf(charges) > 0 ? charges : "0";
  const value = add(amount, fee);
  if (effect.is === "exchange" && signOf(value) !== signOf(effect.units.quantity)) {
    const quantity = Number(abs(effect.units.quantity));
    const unitPrice = value === gross && effect.unitPrice ? Number(effect.unitPrice) : Number(abs(value)) / quantity;
    const type = signOf(effect.units.quantity) > 0 ? "BUY" : "SELL";
    return { figures: { type, quantity, unitPrice, fee: Number(fee) } };
  }
  if (effect.is === "movement" && !effect.units) {
    const income = { quantity: 1, unitPrice: Number(value), fee: Number(fee) };
    if (kind === "dividend" && signOf(value) > 0) {
      return { figures: { type: "DIVIDEND", ...income }, title: row.symbol ? undefined : "Dividends" };
    }
    if (kind === "interest" && signOf(value) > 0)
      return { figures: { type: "INTEREST", ...income }, title: "Interest" };
    if (kind in COSTS && signOf(amount) <= 0) return { figures: cost(negate(amount)), title: COSTS[kind] };
  }
  const reason = `Left out${fee === "0" ? "" : " but for its charges"}, since ${whyNot(entry)}`;
  const omitted = { reason, amount: value };
  return { omitted, ...(fee !== "0" && { figures: cost(fee), title: COSTS.fee }) };
}

/** The body of Ghostfolio's import. It has no id for an activity, but compares the comment when it looks for a double. */
export function toGhostfolio(entries: readonly Entry[], { broker, symbols }: GhostfolioOptions): Exported {
  const [accounts, assetProfiles] = [new Map<string, object>(), new Map<string, object>()];
  const activities: object[] = [];
  const omissions: Omission[] = [];
  for (const entry of entries) {
    const { row } = entry;
    const { figures, title, omitted } = bookingOf(entry);
    const currency = isIsoCurrency(row.currency ?? "") ? row.currency : SUBUNITS.get(row.currency ?? "");
    if (figures && !currency) {
      omissions.push({ row, reason: "Left out, since Ghostfolio does not know its currency", amount: entry.amount });
      continue;
    }
    if (omitted) omissions.push({ row, ...omitted });
    if (!figures || !currency) continue;

    const listed = title ? undefined : listedAsset(row, symbols);
    const { name, ...asset }: Asset = listed ?? manualAsset(broker, title ?? row.symbol ?? "", currency);
    if (name) assetProfiles.set(asset.symbol, { ...asset, name, currency });
    if (name && !title && !symbols.has(row.symbol ?? "")) {
      omissions.push({ row, reason: "Booked to a manual asset, which has no market prices (see --symbol)" });
    }
    const accountId = uuidOf(broker, row.accountId);
    const account = { id: accountId, name: `${broker} ${row.accountId}`, currency, platformId: null };
    if (!accounts.has(accountId)) accounts.set(accountId, account);
    activities.push({ accountId, date: row.time.toISOString(), ...asset, ...figures, currency, comment: row.exportId });
  }
  const file = { accounts: [...accounts.values()], assetProfiles: [...assetProfiles.values()], activities };
  return { text: `${jsonText(file, 2)}\n`, omissions };
}
