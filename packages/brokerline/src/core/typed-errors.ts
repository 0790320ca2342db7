import { asBrokerError } from "./errors.js";

/** Makes every verb that returns a promise reject with a `BrokerError`. */
export function withTypedErrors<Verbs extends object>(broker: string, verbs: Verbs): Verbs {
  const rethrow = (error: unknown): never => {
    throw asBrokerError(error, broker);
  };
  const wrap = (member: unknown): unknown =>
    typeof member !== "function"
      ? member
      : (...args: unknown[]): unknown => {
          const result: unknown = member(...args);
          return result instanceof Promise ? result.catch(rethrow) : result;
        };
  return Object.fromEntries(Object.entries(verbs).map(([name, member]) => [name, wrap(member)])) as Verbs;
}
