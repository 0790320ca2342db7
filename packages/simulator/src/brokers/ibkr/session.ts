import { DAY, type Kit, MINUTE, SECOND } from "../../kit/index.js";
import { Listeners, randomHex } from "../../kit/internal.js";

export const ACCOUNT_ID = "DU7000001";
export const USERNAME = "simulated";
export const SERVER_INFO = { serverName: "SimN00001", serverVersion: "Build 10.0.0, simulated" };

const IDLE_TIMEOUT = 5.5 * MINUTE;
const BRIDGE_DELAY = SECOND;

/** What IBKR remembers for one log-in or one brokerage session, and forgets with it. */
class Memory {
  readonly #done = new Set<string>();

  has(step: string): boolean {
    return this.#done.has(step);
  }

  /** Notes a step, and returns whether this was the first time. */
  note(step: string): boolean {
    return this.#done.size < this.#done.add(step).size;
  }

  /** Returns whether it had been noted. */
  forget(step: string): boolean {
    return this.#done.delete(step);
  }
}

export interface Login {
  /** What a tickle returns and the WebSocket wants. */
  readonly token: string;
  readonly startedAt: number;
  readonly memory: Memory;
  endsAt: number;
}

export interface Brokerage {
  readonly bridgeAt: number;
  readonly memory: Memory;
  /** The account whose orders and executions are shown. */
  selectedAccount: string;
  readonly suppressed: Set<string>;
  /** The conids that hold a market data line, each with its fields and when they are ready. */
  readonly lines: Map<number, { readonly fields: Set<string>; readyAt: number }>;
}

/** IBKR's two layers: the log-in, and on top of it the one brokerage session that a username may have. */
export class Session {
  /** Fires when either layer opens or closes. */
  readonly changes = new Listeners<void>();
  hasEverLoggedIn = false;
  /** The user is logged in to another platform, which holds the brokerage session. */
  isCompeting = false;
  /** Why the last init did not open the brokerage session. */
  failure = "";
  /** How often that other platform has been thrown out. */
  evictions = 0;
  readonly #kit: Kit;
  #login: Login | undefined;
  #brokerage: Brokerage | undefined;
  #usedAt = 0;

  constructor(kit: Kit) {
    this.#kit = kit;
  }

  get login(): Login | undefined {
    if (this.#login && this.#kit.clock.now() >= this.#login.endsAt) this.logOut();
    return this.#login;
  }

  get brokerage(): Brokerage | undefined {
    const isIdle = this.#kit.clock.now() - this.#usedAt >= this.#kit.loginLife(IDLE_TIMEOUT);
    if (this.login && isIdle) this.closeBrokerage();
    return this.#brokerage;
  }

  get status(): Record<string, unknown> {
    const isOpen = this.brokerage !== undefined;
    const flags = { authenticated: isOpen, established: isOpen, competing: this.isCompeting };
    if (!this.login) return { ...flags, competing: false, connected: false, MAC: null };
    return { ...flags, connected: true, message: "", MAC: "02:00:00:00:00:01", serverInfo: SERVER_INFO };
  }

  /** Any request restarts the idle time-out, unless that has struck already. */
  touch(): void {
    if (this.brokerage) this.#usedAt = this.#kit.clock.now();
  }

  /** Starts a log-in, or gives the present one another day. */
  logIn(): void {
    const now = this.#kit.clock.now();
    this.#login = this.login ?? { token: randomHex(), startedAt: now, endsAt: 0, memory: new Memory() };
    this.#login.endsAt = now + this.#kit.loginLife(DAY);
    this.hasEverLoggedIn = true;
  }

  logOut(): void {
    this.#login = undefined;
    this.#brokerage = undefined;
    this.changes.emit();
  }

  openBrokerage({ compete, isInstant = false }: { compete: boolean; isInstant?: boolean }): void {
    if (this.isCompeting && !compete) return;
    if (this.isCompeting) this.evictions++;
    this.isCompeting = false;
    this.failure = "";
    const now = this.#kit.clock.now();
    const bridgeAt = this.brokerage?.bridgeAt ?? now + (isInstant ? 0 : BRIDGE_DELAY);
    this.#brokerage = {
      bridgeAt,
      selectedAccount: ACCOUNT_ID,
      memory: new Memory(),
      suppressed: new Set(),
      lines: new Map(),
    };
    this.#usedAt = now;
    this.changes.emit();
  }

  closeBrokerage(): void {
    if (!this.#brokerage) return;
    this.#brokerage = undefined;
    this.changes.emit();
  }

  compete(): void {
    this.isCompeting = true;
    this.closeBrokerage();
  }
}
