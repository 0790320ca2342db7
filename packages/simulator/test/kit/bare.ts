import { startSimulator } from "@brokerline/simulator/kit";
import { onTestFinished } from "vitest";

export const WEDNESDAY = Date.UTC(2026, 5, 17, 14, 20);

/** A simulator with no broker around it, whose orders a test sends straight to the kit. */
export async function bare(settings = {}, profile = {}) {
  const sim = await startSimulator(
    {
      ...profile,
      description: () => Promise.reject(new Error("It has none")),
      start: (kit) => ({ kit, options: {}, accountId: "1", expireSession() {}, revokeSession() {} }),
    },
    { time: "frozen", ...settings },
  );
  onTestFinished(() => sim.close());
  const { kit } = sim;
  const ticket = (terms) => ({
    instrument: kit.market.require(sim.symbols[0]),
    side: "buy",
    type: "market",
    quantity: 10,
    ...terms,
  });
  const place = (terms = {}) => {
    const reason = kit.orders.refusal(ticket(terms));
    return reason ? kit.orders.reject(ticket(terms), reason) : kit.orders.accept(ticket(terms));
  };
  return { sim, kit, ticket, place };
}
