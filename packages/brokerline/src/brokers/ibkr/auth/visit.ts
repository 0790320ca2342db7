import type { Schemas } from "../api.js";
import type { Credentials } from "./door.js";

/** Work that is done once, and shared by all who need it. A failure leaves it to be done again. */
export class Step<Value> {
  value: Value | undefined;
  #running: Promise<Value> | undefined;

  run(work: () => Promise<Value>): Promise<Value> {
    this.#running ??= work().then(
      (value) => {
        this.value = value;
        return value;
      },
      (error: unknown) => {
        this.#running = undefined;
        throw error;
      },
    );
    return this.#running;
  }
}

/** What IBKR has been told since it last forgot. It forgets in many ways, and each of them starts a new visit. */
export class Visit {
  readonly credentials: Credentials;
  /** Yields the token that names the log-in. */
  readonly login = new Step<string>();
  /** The pre-flight of `/portfolio`. */
  readonly portfolio = new Step<Schemas["AccountAttributes"][]>();
  /** An advisor's clients, once their own pre-flight has been made. */
  subaccounts: Schemas["AccountAttributes"][] | undefined;
  /** Yields the accounts that can trade. */
  readonly brokerage = new Step<string[]>();
  /** Reads and searches that have been made. */
  readonly warmed = new Set<string>();
  status: Schemas["BrokerageSessionStatus"] | undefined;

  constructor(credentials: Credentials) {
    this.credentials = credentials;
  }
}
