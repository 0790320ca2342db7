import { type Execution, formFields, type Instrument, type Kit, multiplierOf, type Position } from "../../kit/index.js";
import { round, type SubPosition, subPositions } from "../../kit/internal.js";
import { PROFILE } from "./auth.js";
import type { Zerodha } from "./context.js";
import { identify, isDerivative, tradable } from "./listings.js";
import { demandProduct } from "./orders/ticket.js";
import { demand, type Fields, midnightBefore, ok } from "./wire.js";

/** The shares of a derivative's value that are blocked as SPAN and as exposure margin. */
const [SPAN, EXPOSURE] = [0.09, 0.02];

/** Splits the account's one position in an instrument into what was carried overnight, and today's trades by product. */
class Books {
  readonly #kit: Kit;
  readonly #converted = new WeakMap<Execution, string>();
  readonly #carriedPrices = new Map<Instrument, number>();

  constructor(kit: Kit) {
    this.#kit = kit;
    this.read();
  }

  /** Deliveries and overnight positions are carried from midnight on. */
  #productOf(execution: Execution): string | undefined {
    const product = this.#converted.get(execution) ?? String(execution.order.details?.product);
    const isCarried =
      execution.time < midnightBefore(this.#kit.clock.now()) && (product === "CNC" || product === "NRML");
    return isCarried ? undefined : product;
  }

  read(): { today: SubPosition[]; carried: SubPosition[] } {
    const today = subPositions(this.#kit, (execution) => this.#productOf(execution));
    const whole = new Map<Instrument, Position>(this.#kit.account.positions.map((each) => [each.instrument, each]));
    const carried = [...new Set([...whole.keys(), ...today.map(({ instrument }) => instrument)])].flatMap(
      (instrument) => {
        const traded = today.filter((lot) => lot.instrument === instrument);
        const quantity = traded.reduce((left, lot) => left - lot.quantity, whole.get(instrument)?.quantity ?? 0);
        if (traded.length === 0) this.#carriedPrices.set(instrument, whole.get(instrument)?.averagePrice ?? 0);
        const averagePrice = this.#carriedPrices.get(instrument) ?? traded[0]?.averagePrice ?? 0;
        const product = isDerivative(instrument) ? "NRML" : quantity > 0 ? "CNC" : "MIS";
        return quantity === 0 ? [] : { instrument, product, quantity, averagePrice };
      },
    );
    return { today, carried };
  }

  convert({ instrument, product }: SubPosition, to: string): void {
    for (const execution of this.#kit.orders.executions)
      if (execution.instrument === instrument && this.#productOf(execution) === product)
        this.#converted.set(execution, to);
  }
}

const isSame = (a: SubPosition, b: SubPosition): boolean => a.instrument === b.instrument && a.product === b.product;

export function addPortfolioRoutes({ kit, api }: Zerodha): void {
  const { account, market } = kit;
  const [books, openingCash] = [new Books(kit), account.balances.cash];

  function positionRow({ instrument, product, quantity, averagePrice }: SubPosition, overnight = 0): Fields {
    const [{ last, previousClose }, multiplier] = [market.quote(instrument), multiplierOf(instrument)];
    const pnl = quantity * (last - averagePrice) * multiplier;
    const prices = { average_price: quantity && averagePrice, close_price: previousClose, last_price: last };
    const figures = { value: 0 - quantity * averagePrice * multiplier, pnl, unrealised: pnl, realised: 0 };
    return {
      ...identify(instrument),
      product,
      quantity,
      overnight_quantity: overnight,
      multiplier,
      ...prices,
      ...figures,
    };
  }

  api.read("GET /portfolio/positions", () => {
    const { today, carried } = books.read();
    const open = carried
      .filter(({ product }) => product !== "CNC")
      .map((lot) => {
        const { quantity: change = 0, averagePrice: price = 0 } = today.find((each) => isSame(each, lot)) ?? {};
        const quantity = lot.quantity + change;
        const mean = round((lot.quantity * lot.averagePrice + change * price) / quantity, 4);
        const averagePrice = change * lot.quantity > 0 ? mean : quantity * lot.quantity < 0 ? price : lot.averagePrice;
        return { ...lot, quantity, averagePrice, overnight: lot.product === "NRML" ? lot.quantity : 0 };
      });
    const fresh = today.filter((lot) => !open.some((each) => isSame(each, lot)));
    const closed = account
      .closedToday(kit.clock.now())
      .filter(({ instrument }) => !today.some((lot) => lot.instrument === instrument))
      .map(({ instrument }) => ({ instrument, product: "MIS", quantity: 0, averagePrice: 0 }));
    const net = [
      ...open.map((lot) => positionRow(lot, lot.overnight)),
      ...[...fresh, ...closed].map((lot) => positionRow(lot)),
    ];
    return ok({ net, day: today.map((lot) => positionRow(lot)) });
  });

  // A sale shows twice: in `used_quantity` here, and as a negative position.
  api.read("GET /portfolio/holdings", () => {
    const { today, carried } = books.read();
    const rows = carried
      .filter(({ product }) => product === "CNC")
      .map((lot, index) => {
        const { instrument, quantity: opening, averagePrice } = lot;
        const used = Math.min(opening, Math.max(0, -(today.find((each) => isSame(each, lot))?.quantity ?? 0)));
        // Some shares are not yet settled, and some are pledged.
        const third = kit.isRealistic ? Math.floor(opening / 3) : 0;
        const [unsettled, pledged] = index % 2 === 0 ? [Math.min(third, opening - used), 0] : [0, used > 0 ? 0 : third];
        const { last, previousClose } = market.quote(instrument);
        return {
          ...identify(instrument),
          isin: instrument.isin,
          product: "CNC",
          quantity: opening - used - unsettled - pledged,
          used_quantity: used,
          t1_quantity: unsettled,
          collateral_quantity: pledged,
          opening_quantity: opening - pledged,
          average_price: averagePrice,
          last_price: last,
          close_price: previousClose,
          pnl: (opening - used) * (last - averagePrice),
          mtf: { quantity: 0, used_quantity: 0, average_price: 0, value: 0, initial_margin: 0 },
        };
      });
    return ok(rows);
  });

  api.write("PUT /portfolio/positions", (request) => {
    const form = formFields(request);
    const instrument = tradable(kit, form);
    const lot = books.read().today.find((each) => each.instrument === instrument && each.product === form.old_product);
    const quantity = Number(form.quantity) * (form.transaction_type === "BUY" ? 1 : -1);
    demand(
      lot?.quantity === quantity && form.position_type === "day",
      "The simulator converts only whole positions of today",
    );
    books.convert(lot, demandProduct(instrument, form.new_product));
    return ok(true);
  });

  function funds(segment: unknown): Fields {
    if (segment === "commodity") return { enabled: false, net: 0, available: { cash: 0 }, utilised: { debits: 0 } };
    demand(segment === "equity", "The segment is unknown");
    const margined = account.positions.filter(({ instrument }) => instrument.isMargined);
    const notional = margined.reduce((sum, { value }) => sum + Math.abs(value), 0);
    const [span, exposure] = [round(notional * SPAN), round(notional * EXPOSURE)];
    const live = account.balances.cash - span - exposure;
    const collateral = kit.isRealistic ? 25_000 : 0;
    const available = { cash: openingCash, opening_balance: openingCash, live_balance: live, collateral };
    return {
      enabled: true,
      net: live + collateral,
      available,
      utilised: { debits: openingCash - live, span, exposure },
    };
  }

  api.read("GET /user/profile", () => ok(PROFILE));
  api.read("GET /user/margins", () => ok({ equity: funds("equity"), commodity: funds("commodity") }));
  api.read("GET /user/margins/{segment}", ({ params }) => ok(funds(params.segment)));
  api.read("GET /portfolio/holdings/auctions", () => ok([]));
  api.read("GET /mf/holdings", () => ok([]));
}
