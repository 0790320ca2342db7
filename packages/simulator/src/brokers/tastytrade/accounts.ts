import { type Account, type Kit, multiplierOf, type Position, type Router } from "../../kit/index.js";
import { expiryOf, namesOf } from "./market/listings.js";
import { accountIn, money, wrapped, zoned } from "./wire.js";

const OPENED = "2021-03-04T15:00:00.000+00:00";

const accountRow = ({ id, type }: Account): object => ({
  "account-number": id,
  "account-type-name": "Individual",
  nickname: type === "cash" ? "Savings" : "Individual",
  "margin-or-cash": type === "cash" ? "Cash" : "Margin",
  "is-closed": false,
  "is-foreign": false,
  "is-futures-approved": type !== "cash",
  "opened-at": OPENED,
});

export function balanceRow({ clock }: Kit, { id, balances }: Account): object {
  return {
    "account-number": id,
    currency: "USD",
    "cash-balance": money(balances.cash),
    "net-liquidating-value": money(balances.equity),
    "equity-buying-power": money(balances.buyingPower),
    "derivative-buying-power": money(balances.buyingPower / 2),
    "updated-at": zoned(clock.now()),
  };
}

export function positionRow(kit: Kit, { id }: Account, position: Position, hasMarks = false): object {
  const { instrument, quantity, averagePrice, price, value } = position;
  const [size, expiry] = [Math.abs(quantity), expiryOf(instrument)];
  return {
    "account-number": id,
    ...namesOf(instrument),
    // One list has both numbers and text.
    quantity: Number.isInteger(size) ? size : money(size),
    multiplier: kit.isRealistic ? money(multiplierOf(instrument)) : multiplierOf(instrument),
    "quantity-direction": quantity === 0 ? "Zero" : quantity < 0 ? "Short" : "Long",
    "cost-effect": quantity < 0 ? "Debit" : "Credit",
    "average-open-price": money(averagePrice),
    "close-price": money(kit.market.quote(instrument).previousClose),
    "expires-at": expiry && `${expiry}T20:00:00.000+00:00`,
    ...(hasMarks && { mark: money(Math.abs(value)), "mark-price": money(price) }),
  };
}

export function addAccountRoutes(kit: Kit, api: Router): void {
  api.read("GET /customers/me/accounts", (request) =>
    wrapped(request, {
      items: kit.accounts.map((each) => ({ account: accountRow(each), "authority-level": "owner" })),
    }),
  );
  api.read("GET /customers/me/accounts/{account}", (request) => wrapped(request, accountRow(accountIn(kit, request))));
  api.read("GET /accounts/{account}/trading-status", (request) => {
    const { id, type } = accountIn(kit, request);
    return wrapped(request, { "account-number": id, "is-closing-only": false, "is-futures-enabled": type !== "cash" });
  });
  api.read("GET /accounts/{account}/balances", (request) => {
    const row = balanceRow(kit, accountIn(kit, request));
    return wrapped(request, kit.isRealistic ? { items: [row] } : row);
  });
  api.read("GET /accounts/{account}/balances/USD", (request) =>
    wrapped(request, balanceRow(kit, accountIn(kit, request))),
  );
  api.read("GET /accounts/{account}/positions", (request) => {
    const [account, { query }] = [accountIn(kit, request), request];
    const closed = query.get("include-closed-positions") === "true" ? account.closedToday(kit.clock.now()) : [];
    const hasMarks = query.get("include-marks") === "true";
    const items = [...account.positions, ...closed].map((position) => positionRow(kit, account, position, hasMarks));
    return wrapped(request, { items });
  });
}
