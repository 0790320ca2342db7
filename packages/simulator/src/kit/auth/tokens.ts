import { randomBytes } from "node:crypto";
import type { Clock } from "brokerline";

const MOST_TOKENS = 1000;

export function randomHex(bytes = 16): string {
  return randomBytes(bytes).toString("hex");
}

export interface TokenGrant<Data> {
  /** The token's text, where the broker has a format of its own. Default: random hex. */
  readonly token?: string;
  readonly lifeMs?: number;
  readonly data?: Data;
}

/** Tokens of one kind: access tokens, refresh tokens, codes or challenges. The newest thousand are remembered. */
export class Tokens<Data = undefined> {
  readonly #issued = new Map<string, { expiresAt: number; readonly data: Data | undefined }>();
  readonly #clock: Clock;
  readonly #lifeMs: number;

  /** @internal */
  constructor(clock: Clock, lifeMs: number) {
    this.#clock = clock;
    this.#lifeMs = lifeMs;
  }

  issue({ token = randomHex(), lifeMs = this.#lifeMs, data }: TokenGrant<Data> = {}): string {
    this.#issued.set(token, { expiresAt: this.#clock.now() + lifeMs, data });
    if (this.#issued.size > MOST_TOKENS) this.#issued.delete(this.#issued.keys().next().value as string);
    return token;
  }

  /** `unknown` is also a token that was spent or revoked. */
  state(token: string | null | undefined): "valid" | "expired" | "unknown" {
    const issued = this.#issued.get(token ?? "");
    if (!issued) return "unknown";
    return this.#clock.now() < issued.expiresAt ? "valid" : "expired";
  }

  isValid(token: string | null | undefined): boolean {
    return this.state(token) === "valid";
  }

  data(token: string): Data | undefined {
    return this.#issued.get(token)?.data;
  }

  /** Restarts a valid token's life, for an idle time-out. Returns whether it was valid. */
  touch(token: string | null | undefined): boolean {
    const issued = this.isValid(token) && this.#issued.get(token ?? "");
    if (issued) issued.expiresAt = this.#clock.now() + this.#lifeMs;
    return Boolean(issued);
  }

  /** Uses a token up. Returns whether it was valid. */
  spend(token: string | null | undefined): boolean {
    return this.isValid(token) && this.#issued.delete(token ?? "");
  }

  expireAll(): void {
    for (const issued of this.#issued.values()) issued.expiresAt = Number.NEGATIVE_INFINITY;
  }

  revokeAll(): void {
    this.#issued.clear();
  }
}
