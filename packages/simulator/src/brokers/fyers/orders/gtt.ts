import type { Instrument, Quote, Request } from "../../../kit/index.js";
import type { Fyers } from "../context.js";
import { listed, placeOf, tokenOf } from "../listings.js";
import { indianTime, seconds } from "../time.js";
import { bodyOf, demand, type Fields, fieldsOf, ok, USER_ID } from "../wire.js";
import { demandProduct, demandQuantity } from "./ticket.js";

const [CANCELLED, TRIGGERED, PENDING] = [1, 2, 6];

interface Leg {
  readonly price: number;
  readonly trigger: number;
  readonly qty: number;
  readonly isAbove: boolean;
  readonly isMarket: boolean;
}

interface Gtt {
  readonly id: string;
  readonly instrument: Instrument;
  readonly side: number;
  readonly productType: string;
  readonly createdAt: number;
  legs: Leg[];
  status: number;
}

function rowOf({ id, instrument, side, productType, createdAt, legs, status }: Gtt): Fields {
  const [first, second] = legs;
  return {
    id,
    clientId: USER_ID,
    symbol: instrument.symbol,
    fy_token: tokenOf(instrument),
    ...placeOf(instrument),
    product_type: productType,
    tran_side: side,
    ord_status: status,
    gtt_oco_ind: legs.length,
    ord_type: first?.isMarket ? 2 : 1,
    ord_type2: second && (second.isMarket ? 2 : 1),
    qty: first?.qty,
    price_limit: first?.price,
    price_trigger: first?.trigger,
    qty2: second?.qty ?? 0,
    price2_limit: second?.price ?? 0,
    price2_trigger: second?.trigger ?? 0,
    create_time: indianTime(createdAt),
    create_time_epoch: seconds(createdAt),
  };
}

export function addGttRoutes({ kit, api, trading }: Fyers): void {
  const book = new Map<string, Gtt>();

  function readLegs(instrument: Instrument, orderInfo: unknown): Leg[] {
    const { leg1, leg2 } = fieldsOf(orderInfo);
    const legs = (leg2 ? [leg1, leg2] : [leg1]).map(fieldsOf).map(({ price, triggerPrice, qty, type }) => {
      demand(typeof price === "number" && typeof triggerPrice === "number", "A leg needs a price and a trigger");
      const isAbove = triggerPrice > kit.market.quote(instrument).last;
      return { price, trigger: triggerPrice, qty: demandQuantity(instrument, qty), isAbove, isMarket: type === 2 };
    });
    demand(!legs[1] || (legs[0]?.isAbove && !legs[1].isAbove), "leg1 must trigger above the last price, leg2 below");
    return legs;
  }

  function pending(request: Request): Gtt {
    const gtt = book.get(String(bodyOf(request).id));
    demand(gtt?.status === PENDING, "There is no such pending order", -51);
    return gtt;
  }

  kit.market.ticks.add(({ instrument, last }: Quote) => {
    for (const gtt of book.values()) {
      if (gtt.instrument !== instrument || gtt.status !== PENDING) continue;
      const leg = gtt.legs.find(({ isAbove, trigger }) => (isAbove ? last >= trigger : last <= trigger));
      if (!leg) continue;
      gtt.status = TRIGGERED;
      const terms = leg.isMarket ? ({ type: "market" } as const) : ({ type: "limit", limitPrice: leg.price } as const);
      kit.orders.accept({
        instrument,
        side: gtt.side > 0 ? "buy" : "sell",
        quantity: leg.qty,
        ...terms,
        details: { productType: gtt.productType },
      });
    }
  });

  api.read("GET /gtt/orders", () => ok({ orderBook: [...book.values()].map(rowOf) }));

  trading.write("POST /gtt/orders/sync", (request) => {
    const body = bodyOf(request);
    const [id, instrument] = [String(27_000_000_000_001 + book.size), listed(kit, body.symbol)];
    const terms = { side: body.side === -1 ? -1 : 1, productType: demandProduct(body.productType) };
    const legs = readLegs(instrument, body.orderInfo);
    book.set(id, { id, instrument, ...terms, legs, createdAt: kit.clock.now(), status: PENDING });
    return ok({ id }, 1101);
  });

  trading.write("PATCH /gtt/orders/sync", (request) => {
    const gtt = pending(request);
    gtt.legs = readLegs(gtt.instrument, bodyOf(request).orderInfo);
    return ok({ id: gtt.id }, 1102);
  });

  trading.write("DELETE /gtt/orders/sync", (request) => {
    const gtt = pending(request);
    gtt.status = CANCELLED;
    return ok({ id: gtt.id }, 1103);
  });
}
