import {
  type Account,
  type Balance,
  type List,
  list,
  type Position,
  pages,
  requiredDecimal,
  rowsOf,
  toDecimal,
  unknownAccount,
} from "brokerline/kit";
import type { AcmeTradeKit, Schemas } from "./types.js";

export async function accounts(kit: AcmeTradeKit, signal?: AbortSignal): Promise<Account<Schemas["Account"]>[]> {
  const rows = rowsOf(await kit.call("listAccounts", { signal }), "accounts");
  return rows.map((raw) => ({ id: raw.id, currency: raw.currency, raw }));
}

export async function balances(kit: AcmeTradeKit, accountId: string, signal?: AbortSignal): Promise<Balance[]> {
  const { raw } = (await accounts(kit, signal)).find(({ id }) => id === accountId) ?? {};
  if (!raw) throw unknownAccount(accountId);
  return [{ accountId, currency: raw.currency, cash: toDecimal(raw.cash), raw }];
}

export function positions(kit: AcmeTradeKit, accountId: string, signal?: AbortSignal): List<Position> {
  const toPosition = (raw: Schemas["Position"]): Position => ({
    accountId,
    symbol: raw.symbol,
    instrumentId: raw.symbol,
    assetClass: "stock",
    quantity: requiredDecimal(raw.quantity, "a position's quantity"),
    marketValue: toDecimal(raw.value),
    currency: raw.currency,
    raw,
  });
  return list(() =>
    pages<Position>({
      what: "positions",
      key: ({ symbol }) => symbol,
      async read({ offset }) {
        const { rows, total } = await kit.call("listPositions", { path: { accountId }, query: { offset }, signal });
        return { rows: rowsOf(rows, "positions").map(toPosition), total };
      },
    }),
  );
}
