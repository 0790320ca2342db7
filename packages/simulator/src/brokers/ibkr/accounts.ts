import type { Account, Kit } from "../../kit/index.js";
import { badRequest } from "./errors.js";
import { ALIAS, CLIENT_ID } from "./realistic.js";
import { ACCOUNT_ID, type Brokerage, SERVER_INFO } from "./session.js";

export const isClient = ({ id }: Account): boolean => id === CLIENT_ID;

export function aliasOf({ isRealistic }: Kit, { id }: Account): string | undefined {
  return isRealistic && id === ACCOUNT_ID ? ALIAS : undefined;
}

/** The account that a trading call names. */
export function requireAccount(kit: Kit, id: unknown): Account {
  const account = kit.accountById(id);
  if (!account) throw badRequest(`accountId is not valid: ${String(id)}`);
  return account;
}

export function accountRow(kit: Kit, account: Account): object {
  const { id, currency, type } = account;
  const alias = aliasOf(kit, account);
  return {
    id,
    accountId: id,
    accountVan: id,
    accountTitle: "Simulated account",
    displayName: alias ?? "Simulated account",
    accountAlias: alias ?? null,
    currency,
    type: "DEMO",
    tradingType: type === "cash" ? "STKCASH" : "STKNOPT",
    brokerageAccess: true,
    faclient: isClient(account),
    clearingStatus: "O",
    desc: id,
  };
}

/** The reply of `/iserver/accounts`, which the WebSocket also sends. */
export function tradingAccounts(kit: Kit, brokerage: Brokerage | undefined): object {
  const ids = kit.accounts.map(({ id }) => id);
  const abilities = { hasChildAccounts: false, supportsCashQty: true, supportsFractions: true };
  return {
    accounts: ids.length > 1 ? ["All", ...ids] : ids,
    acctProps: Object.fromEntries(ids.map((id) => [id, abilities])),
    aliases: Object.fromEntries(kit.accounts.map((account) => [account.id, aliasOf(kit, account) ?? account.id])),
    allowFeatures: { allowedAssetTypes: "STK,OPT,FUT" },
    chartPeriods: { STK: ["*"] },
    groups: [],
    profiles: [],
    selectedAccount: brokerage?.selectedAccount ?? ACCOUNT_ID,
    serverInfo: SERVER_INFO,
    sessionId: "5151.0001",
    isFT: false,
    isPaper: true,
  };
}
