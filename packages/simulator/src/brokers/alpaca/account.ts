import { DAY, type Kit, multiplierOf, type Position, type Request, type Router } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { assetIdOf, classOf, findAsset } from "./market/listings.js";
import { sharesHeldFor } from "./orders/risk.js";
import { iso, refusal, SPACES, text, uuid } from "./wire.js";

function positionRow(kit: Kit, { instrument, quantity, averagePrice, price, value, unrealized }: Position): object {
  const [units, { previousClose }] = [quantity * multiplierOf(instrument), kit.market.quote(instrument)];
  const [cost, change] = [round(units * averagePrice), price / previousClose - 1];
  const held = sharesHeldFor(kit, instrument, quantity > 0 ? "sell" : "buy");
  return {
    asset_id: assetIdOf(instrument),
    symbol: instrument.symbol.replace("/", ""),
    exchange: instrument.option ? "" : instrument.exchange,
    asset_class: classOf(instrument),
    asset_marginable: instrument.kind !== "crypto",
    side: quantity < 0 ? "short" : "long",
    qty: text(quantity),
    qty_available: text(Math.sign(quantity) * Math.max(0, Math.abs(quantity) - held)),
    avg_entry_price: text(averagePrice),
    cost_basis: text(cost),
    market_value: value.toString(),
    current_price: text(price),
    lastday_price: text(previousClose),
    change_today: text(change),
    unrealized_pl: unrealized.toString(),
    unrealized_plpc: text(cost === 0 ? 0 : unrealized / Math.abs(cost)),
    unrealized_intraday_pl: text(round(units * (price - previousClose))),
    unrealized_intraday_plpc: text(Math.sign(quantity) * change),
  };
}

export function positionIn(kit: Kit, { params }: Request): Position {
  const instrument = findAsset(kit, params.name);
  const position = instrument && kit.account.position(instrument);
  if (!position) throw refusal(404, "position does not exist");
  return position;
}

export function addAccountRoutes(kit: Kit, router: Router): void {
  const created_at = iso(kit.clock.now() - 1500 * DAY);
  router.read("GET /v2/account", () => {
    const { id, currency, balances } = kit.account;
    const [cash, equity, buying_power] = [balances.cash, balances.equity, balances.buyingPower].map(String);
    const own = String(round(balances.buyingPower / 2));
    return {
      ...{
        id: uuid(SPACES.account, 1),
        account_number: id,
        status: "ACTIVE",
        crypto_status: "ACTIVE",
        currency,
        created_at,
      },
      ...{ cash, equity, portfolio_value: equity, buying_power, regt_buying_power: buying_power, multiplier: "2" },
      ...{
        non_marginable_buying_power: own,
        options_buying_power: own,
        options_approved_level: 3,
        options_trading_level: 3,
      },
      ...{ shorting_enabled: true, trading_blocked: false, transfers_blocked: false, account_blocked: false },
    };
  });
  router.read("GET /v2/positions", () => kit.account.positions.map((position) => positionRow(kit, position)));
  router.read("GET /v2/positions/{name}", (request) => positionRow(kit, positionIn(kit, request)));
}
