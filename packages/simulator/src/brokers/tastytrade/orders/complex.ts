import { isWorking, jsonFields, type Kit, type Order, Reply, type Request, type Router } from "../../../kit/index.js";
import { accountIn, failure, malformed, notFound, preflightFailure, wrapped } from "../wire.js";
import { check, type Verdict } from "./checks.js";
import { readOrder, termsOf } from "./request.js";
import { costRows, orderRow, ticketRow } from "./rows.js";

const FIRST_ID = 2_100_000_001;
/** For each type: the tag of its `orders`, and how many it may have. */
const TYPES = new Map<unknown, { tag: string; least: number; most: number }>([
  ["OCO", { tag: "OCO::order", least: 2, most: 2 }],
  ["OTO", { tag: "OTO::order", least: 1, most: 3 }],
  ["OTOCO", { tag: "OTOCO::oco-1-order", least: 2, most: 2 }],
]);

/** Checks every part, the trigger first. */
function readComplex(kit: Kit, request: Request, id: number): [Verdict, ...Verdict[]] {
  const [account, { type, orders, "trigger-order": first }] = [accountIn(kit, request), jsonFields(request.body)];
  const shape = TYPES.get(type);
  if (!shape) throw malformed("type", "does not have a valid value");
  if (!Array.isArray(orders) || orders.length < shape.least || orders.length > shape.most)
    throw malformed("orders", "are too few or too many");
  if ((type === "OCO") !== (first === undefined)) throw malformed("trigger-order", "goes with OTO and OTOCO");
  const read = (body: unknown, tag: string, trigger?: Verdict): Verdict => {
    const ticket = readOrder(kit, account.id, body);
    const details = { ...ticket.details, complex: { id, type, tag } };
    const group = tag.includes("OCO::o") ? String(id) : undefined;
    return check(kit, { ...ticket, details, group }, trigger?.ticket);
  };
  const trigger = first === undefined ? undefined : read(first, `${type}::trigger-order`);
  return [trigger ?? [], orders.map((body) => read(body, shape.tag, trigger))].flat() as [Verdict];
}

function complexRow(rows: readonly Record<string, unknown>[]): object {
  const { "complex-order-id": id, "complex-order-tag": tag, "account-number": account } = rows[0] ?? {};
  const trigger = rows.find((row) => String(row["complex-order-tag"]).endsWith("trigger-order"));
  const [type, orders] = [String(tag).split("::")[0], rows.filter((row) => row !== trigger)];
  return { id, "account-number": account, type, "trigger-order": trigger, orders };
}

export function addComplexRoutes(kit: Kit, api: Router): void {
  let nextId = FIRST_ID;
  const partsIn = (request: Request): Order[] => {
    const [account, id] = [accountIn(kit, request), Number(request.params.id)];
    const parts = kit.orders.all.filter(
      (order) => termsOf(order).complex?.id === id && order.status !== "replaced" && kit.accountOf(order) === account,
    );
    if (parts.length === 0) throw notFound("complex order");
    return parts;
  };
  const shown = (parts: readonly Order[]): object => complexRow(parts.map((order) => orderRow(kit, order)));

  api.read("POST /accounts/{account}/complex-orders/dry-run", (request) => {
    const verdicts = readComplex(kit, request, 0);
    const complex = complexRow(verdicts.map(({ ticket }) => ticketRow(kit, ticket)));
    const warnings = verdicts.flatMap(({ reason }) => reason ?? []);
    return new Reply(
      201,
      wrapped(request, { "complex-order": complex, warnings, ...costRows(kit, verdicts[0].ticket) }),
    );
  });
  api.write("POST /accounts/{account}/complex-orders", (request) => {
    const verdicts = readComplex(kit, request, nextId++);
    const reason = verdicts.find((each) => each.reason)?.reason;
    if (reason) throw preflightFailure(reason);
    const costs = costRows(kit, verdicts[0].ticket);
    // All are on the books before any can fill.
    const parts: Order[] = [];
    for (const { ticket } of verdicts) {
      const parentId = parts[0] && termsOf(ticket).complex?.type !== "OCO" ? parts[0].id : undefined;
      parts.push(kit.orders.accept({ ...ticket, parentId, parked: parentId === undefined }));
    }
    const reply = new Reply(201, wrapped(request, { "complex-order": shown(parts), warnings: [], ...costs }));
    for (const { id, parked } of parts) if (parked) kit.orders.release(id);
    return reply;
  });
  api.read("GET /accounts/{account}/complex-orders/{id}", (request) => wrapped(request, shown(partsIn(request))));
  api.write("DELETE /accounts/{account}/complex-orders/{id}", (request) => {
    const parts = partsIn(request);
    if (!parts.some(isWorking)) throw failure(422, "cannot_update_order", "The complex order has ended");
    for (const { id } of parts) kit.orders.cancel(id);
    return wrapped(request, shown(parts));
  });
}
