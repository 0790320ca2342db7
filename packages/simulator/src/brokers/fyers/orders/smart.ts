import type { Request } from "../../../kit/index.js";
import type { Fyers } from "../context.js";
import { listed } from "../listings.js";
import { seconds } from "../time.js";
import { bodyOf, demand, type Fields, ok, pageOf, Refusal } from "../wire.js";
import { demandProduct, queueId } from "./ticket.js";

const PAGE_SIZE = 15;
const DAILY = { key: "smart orders", limit: 100, seconds: 86_400 };
const [CANCELLED, PENDING] = [1, 6];
const KINDS = {
  step: { flowtype: 3, needs: ["qty", "avgqty", "avgdiff", "direction", "startTime", "endTime"] },
  limit: { flowtype: 4, needs: ["qty", "limitPrice", "endTime", "onExp"] },
  trail: { flowtype: 6, needs: ["qty", "stopPrice", "jump_diff"] },
  sip: { flowtype: 7, needs: ["freq"] },
};

/** Smart orders and smart exits are kept and listed, and never trade. */
export function addSmartRoutes({ kit, api, trading }: Fyers): void {
  const flows = new Map<unknown, Fields>();
  const exits = new Map<unknown, Fields>();

  function create(book: Map<unknown, Fields>, fields: Fields): Fields {
    const flowId = queueId();
    book.set(flowId, { ...fields, flowId, status: PENDING, createdTime: seconds(kit.clock.now()) });
    return ok({ id: flowId });
  }

  const change =
    (book: Map<unknown, Fields>, changes: (flow: Fields, body: Fields) => Fields) =>
    (request: Request): Fields => {
      const body = bodyOf(request);
      const flow = book.get(body.flowId);
      demand(flow && flow.status !== CANCELLED, "There is no such flow", -51);
      Object.assign(flow, changes(flow, body), { updatedTime: seconds(kit.clock.now()) });
      return ok({ id: flow.flowId });
    };

  for (const [kind, { flowtype, needs }] of Object.entries(KINDS)) {
    trading.write(`POST /smart-order/${kind}`, (request) => {
      const body = bodyOf(request);
      listed(kit, body.symbol);
      demandProduct(body.productType);
      for (const name of needs) demand(typeof body[name] === "number", `${name} is missing`);
      if (kit.limiter.take(DAILY) > 0) throw new Refusal(-429, "No more smart orders today", 429);
      return create(flows, { ...body, flowtype, filledQty: 0 });
    });
  }
  trading.write(
    "PATCH /smart-order/modify",
    change(flows, (_flow, body) => body),
  );
  trading.write(
    "PATCH /smart-order/pause",
    change(flows, () => ({ paused: true })),
  );
  trading.write(
    "PATCH /smart-order/resume",
    change(flows, () => ({ paused: false })),
  );
  trading.write(
    "DELETE /smart-order/cancel",
    change(flows, () => ({ status: CANCELLED })),
  );
  api.read("GET /smart-order/orderbook", (request) => {
    const kind = request.query.get("flowtype");
    const rows = [...flows.values()].filter(({ flowtype }) => !kind || flowtype === Number(kind)).reverse();
    return ok({ orderBook: pageOf(rows, request, PAGE_SIZE), count: flows.size, filterCount: rows.length });
  });

  api.read("GET /flows/tc/se", () => ok({ data: [...exits.values()] }));
  trading.write("POST /flows/tc/se", (request) => create(exits, bodyOf(request)));
  trading.write(
    "PUT /flows/tc/se",
    change(exits, (_flow, body) => body),
  );
  trading.write(
    "POST /flows/tc/se/activate",
    change(exits, ({ active }) => ({ active: !active })),
  );
}
