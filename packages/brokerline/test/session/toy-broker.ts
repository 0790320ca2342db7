import { SimulatedClock } from "@brokerline/simulator";
import { onTestFinished } from "vitest";
import { createContext } from "../../src/client/context.js";
import { BrokerError } from "../../src/core/errors.js";
import { SessionManager } from "../../src/session/manager.js";
import { memoryStore } from "../../src/stores/index.js";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const failure = (code, facts) => new BrokerError(code, `toy: ${code}`, facts);
export const seedOf = (refresh) => ({ access: "", refresh, expiresAt: 0 });

/** A memory store that can be made to fail. */
function flakyStore() {
  const inner = memoryStore();
  const store = { failing: new Set() };
  for (const method of ["read", "write", "delete", "withLock"]) {
    store[method] = async (...args) => {
      if (store.failing.has(method)) throw new Error(`cannot ${method} ${args.join(" ")}`);
      return inner[method](...args);
    };
  }
  return store;
}

/** A broker with single-use refresh tokens. Each `client()` stands for one process on the shared store. */
export function toyBroker({ accessMs = 30 * MINUTE, chainMs = 3 * DAY, store = flakyStore() } = {}) {
  const clock = new SimulatedClock({ time: "frozen", start: Date.UTC(2027, 0, 4) });
  const live = new Map([["seed-token", Infinity]]);
  let issued = 0;
  const issue = () => {
    const [now, id] = [clock.now(), ++issued];
    live.set(`refresh-${id}`, now + chainMs);
    return { access: `access-${id}`, refresh: `refresh-${id}`, expiresAt: now + accessMs, endsAt: now + chainMs };
  };
  const toy = {
    clock,
    store,
    live,
    /** The refresh tokens that were sent, and the number of log-ins tried. */
    sent: [],
    logins: 0,
    /** Run before the broker answers, and may throw or wait. */
    onRefresh: () => {},
    onLogin: () => {},
    async login(attempt) {
      toy.logins++;
      await toy.onLogin(attempt);
      return issue();
    },
    async refresh({ refresh }) {
      toy.sent.push(refresh);
      await toy.onRefresh();
      if (!(live.get(refresh) > clock.now())) throw failure("login_required", { status: 400 });
      live.delete(refresh);
      return issue();
    },
    client(overrides = {}) {
      const logs = [];
      const log = (...line) => logs.push(line);
      const context = createContext("toy", { clock, logger: { debug: log, info: log, warn: log, error: log } });
      onTestFinished(context.close);
      const strategy = {
        environment: "live",
        seed: seedOf("seed-token"),
        apply: (request, { access }) => Object.assign(request.headers, { authorization: access }),
        isSession: (value) => typeof value?.refresh === "string",
        secrets: ({ access, refresh }) => [access, refresh],
        expiresAt: (session) => session.expiresAt,
        endsAt: (session) => session.endsAt,
        refresh: toy.refresh,
        ...overrides,
      };
      const manager = new SessionManager(context, strategy, store ?? undefined);
      const events = [];
      for (const name of ["refreshed", "logged_in", "expiring", "login_needed"]) {
        manager.control.on(name, (details) => events.push({ name, ...details }));
      }
      return {
        manager,
        context,
        logs,
        session: manager.control,
        close: context.close,
        events: (name) => events.filter((event) => event.name === name),
        access: async (signal) => (await manager.current(signal)).access,
      };
    },
    /** A client that logs in with a password. */
    loginClient: (overrides) =>
      toy.client({ seed: undefined, login: toy.login, credentials: ["first password"], ...overrides }),
  };
  return toy;
}

export function throws(error) {
  return () => {
    throw error;
  };
}

/** A hook that holds the broker's answer back until `open` is called. */
export function gate() {
  let open = () => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { wait: () => opened, open };
}
