import { simulationStore } from "./auth/store.js";
import type { ContractHints } from "./contract-hints.js";
import { Kit } from "./kit.js";
import { loadPaper } from "./paper/load.js";
import { checkSettings, type SimulateOptions } from "./settings.js";
import type { Simulation } from "./simulation.js";
import type { MarketProfile } from "./trading/instrument.js";
import type { RealisticProfile } from "./trading/realistic.js";
import type { Description, MessageName } from "./wire/description.js";
import type { SessionControls } from "./wire/dispatcher.js";

/** What `start` returns: how a client reaches the simulator, and how a test steers it. Further members become the simulation's too. */
export interface SimulatorControls<Options extends object = object> extends SessionControls {
  /** The clock and the store are added to these. */
  readonly options: Options;
  readonly accountId: string;
  /** Default: the market's well-known stocks. */
  readonly symbols?: readonly string[];
  logIn?(): void | Promise<void>;
}

/** What a broker's module exports as `simulator`. */
export interface Simulator<
  Settings extends SimulateOptions = SimulateOptions,
  Controls extends SimulatorControls = SimulatorControls,
> {
  readonly market?: MarketProfile;
  /** What the realistic scenario adds. Its routes ask `kit.isRealistic`. */
  readonly realistic?: RealisticProfile;
  readonly firstOrderId?: number | bigint;
  /** The id of the order with this number, where the broker's ids are not decimal digits. */
  readonly orderIdOf?: (number: bigint) => string;
  /** Whether its certificate is out of date and names no host. */
  hasExpiredCertificate?(settings: Settings): boolean;
  /** Loads the client package's `operations` and `schemas`, for `check`. */
  description(): Promise<Description>;
  /** The message of the description that a frame must pass, where `send` is not told. */
  readonly messageName?: MessageName;
  readonly contract?: ContractHints;
  /** Declares the routes. The main port is listening, and `kit.url` is known. */
  start(kit: Kit, settings: Settings): Controls | Promise<Controls>;
}

export type Launched<Controls extends SimulatorControls> = Simulation<Controls["options"]> &
  Omit<Controls, keyof Simulation>;

function assemble(
  kit: Kit,
  parts: SimulatorControls,
  { check: isChecked, instruments = [] }: SimulateOptions,
): Simulation {
  const { market, journal } = kit;
  let closed: Promise<void> | undefined;
  const finish = async (): Promise<void> => {
    await kit.close();
    if (!isChecked || journal.problems.length === 0) return;
    throw new Error(`The simulation did not pass its check:\n${journal.problems.join("\n")}`);
  };
  const close = (): Promise<void> => {
    closed ??= finish();
    return closed;
  };
  const common: Omit<Simulation, "accountId" | keyof SessionControls> = {
    options: { ...parts.options, clock: kit.sharedClock, store: simulationStore() },
    url: kit.url,
    certificate: kit.certificate,
    symbols: instruments.length > 0 ? instruments.map(({ symbol }) => symbol) : (parts.symbols ?? market.symbols),
    clock: kit.sharedClock,
    faults: kit.faults,
    streams: kit.streams,
    market: {
      get instruments() {
        return market.instruments;
      },
      quote: (symbol) => market.quote(market.require(symbol)),
      tick: (symbol, last) => market.tick(market.require(symbol), last),
      depth: (symbol, levels) => market.depth(market.require(symbol), levels),
      greeks: (symbol) => market.greeks(market.require(symbol)),
      nextOpen: (symbol) => market.nextOpen(market.require(symbol)),
      nextClose: (symbol) => market.nextClose(market.require(symbol)),
      rate: (from, to) => market.rate(from, to),
      candles: (symbol, range) => market.candles(market.require(symbol), range),
    },
    orders: kit.orders,
    replay: kit.replay,
    account: kit.account,
    accounts: kit.accounts,
    inbox: kit.inbox,
    counters: kit.counters,
    requests: journal.calls,
    problems: journal.problems,
    logIn: parts.logIn ?? (() => {}),
    close,
    [Symbol.asyncDispose]: close,
  };
  // Assigned, not spread, so that a broker's getters stay live.
  return Object.assign(parts, common);
}

export async function launch<Settings extends SimulateOptions, Controls extends SimulatorControls>(
  simulator: Simulator<Settings, Controls>,
  settings: Settings,
  mockOrigin?: string,
): Promise<{ simulation: Launched<Controls>; kit: Kit }> {
  checkSettings(settings);
  const paper = await loadPaper(settings, simulator.market?.currency ?? "USD");
  const options = paper.options as Settings;
  const kit = new Kit({
    paper,
    options,
    mockOrigin,
    market: simulator.market ?? {},
    realistic: options.scenario === "realistic" ? simulator.realistic : undefined,
    firstOrderId: simulator.firstOrderId ?? 410_000_001,
    orderIdOf: simulator.orderIdOf ?? String,
    hasExpiredCertificate: simulator.hasExpiredCertificate?.(options) ?? false,
    messageName: simulator.messageName,
    description: options.check ? await simulator.description() : undefined,
  });
  try {
    kit.url = await kit.listen(options.port);
    const parts = await simulator.start(kit, options);
    kit.account.id = parts.accountId;
    kit.dispatcher.sessions = parts;
    return { simulation: assemble(kit, parts, options) as Launched<Controls>, kit };
  } catch (error) {
    await kit.close();
    throw error;
  }
}

/** Starts a simulator on loopback, as `simulate` does for the brokers that come with Brokerline. */
export async function startSimulator<Settings extends SimulateOptions, Controls extends SimulatorControls>(
  simulator: Simulator<Settings, Controls>,
  settings?: Settings,
): Promise<Launched<Controls>> {
  return (await launch(simulator, settings ?? ({} as Settings))).simulation;
}
