import type { Verbs } from "./broker.js";
import { invalidOption } from "./options.js";

/** `"demo"` is the broker's paper trading, whatever it calls that. Each has a session of its own. */
export type Environment = "live" | "demo";

/** What other libraries call the switch. */
const OTHER_NAMES = ["demo", "paper", "practice", "sandbox"];

/** An unknown option is ignored, but one that asks for paper trading would then trade real money. */
export function checkEnvironment(broker: string, options: object, hasDemo = false): void {
  const { environment = "live", ...others } = options as Record<string, unknown>;
  const lacksIt = "left out: at this broker, the credentials and URLs decide which account is reached";
  const stray = OTHER_NAMES.find((name) => others[name]);
  if (stray) throw invalidOption(broker, stray, hasDemo ? 'written environment: "demo"' : lacksIt);
  if (environment === "live" || (hasDemo && environment === "demo")) return;
  throw invalidOption(broker, "environment", hasDemo ? '"live" or "demo"' : lacksIt);
}

/** Has `accounts()` say of each account whether it is live. */
export function withEnvironment<Members extends object>(
  verbs: Members,
  environmentOf: (accountId: string) => Environment,
): Members {
  const { accounts: read } = verbs as Partial<Verbs>;
  if (!read) return verbs;
  const accounts: Verbs["accounts"] = async (options) =>
    (await read(options)).map((account) => ({ ...account, environment: environmentOf(account.id) }));
  return { ...verbs, accounts };
}
