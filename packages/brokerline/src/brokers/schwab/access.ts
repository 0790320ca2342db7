import type { Operation } from "@brokerline/runtime";
import { raceAbort } from "../../core/abort.js";
import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import type { BrokerError } from "../../core/errors.js";
import type { Authenticator, OutgoingRequest } from "../../http/authenticator.js";
import { rowsOf } from "../../paging/pages.js";
import type { SessionManager } from "../../session/manager.js";
import type { SchwabFoundation, Tokens } from "./api.js";

const namesAccount = (operation: Operation | undefined): boolean =>
  operation?.path.startsWith("/accounts/{accountNumber}") === true;

/**
 * The session, and the hashes that Schwab's paths take in place of account numbers. A hash goes in as the request
 * leaves, so verbs, raw calls and the audit log all deal in plain numbers.
 */
export class Access implements Authenticator<Tokens> {
  readonly session: SessionManager<Tokens>;
  readonly #transport: SchwabFoundation["transport"];
  #hashes: Map<string | undefined, string | undefined> | undefined;
  #loading: Promise<void> | undefined;

  constructor({ transport }: SchwabFoundation, session: SessionManager<Tokens>) {
    this.session = session;
    this.#transport = transport;
    // Each log-in chooses anew which accounts the app may see.
    session.control.on("logged_in", () => {
      this.#hashes = undefined;
    });
  }

  current(signal?: AbortSignal, operation?: Operation): Tokens | Promise<Tokens> {
    if (this.#hashes || !namesAccount(operation)) return this.session.current(signal);
    return this.readAccounts(signal).then(() => this.session.current(signal));
  }

  apply(request: OutgoingRequest, tokens: Tokens): void {
    this.session.apply(request, tokens);
    if (!namesAccount(request.operation)) return;
    request.path = request.path.replace(/(?<=^\/accounts\/)[^/]+/, (id) =>
      encodeURIComponent(this.#hashes?.get(id) ?? id),
    );
  }

  recover(tokens: Tokens, error: BrokerError, signal?: AbortSignal): Promise<void> {
    return this.session.recover(tokens, error, signal);
  }

  /** The path parameter for one of this log-in's accounts. */
  async pathOf(accountId: string, signal: AbortSignal | undefined): Promise<{ accountNumber: string }> {
    checkAccountId(accountId);
    if (!this.#hashes?.has(accountId)) await this.readAccounts(signal);
    if (!this.#hashes?.has(accountId)) throw unknownAccount(accountId);
    return { accountNumber: accountId };
  }

  readAccounts(signal: AbortSignal | undefined): Promise<void> {
    this.#loading ??= this.#transport
      .call("getAccountNumbers", {})
      .then((rows) => {
        this.#hashes = new Map(rowsOf(rows, "accounts").map((row) => [row.accountNumber, row.hashValue]));
      })
      .finally(() => {
        this.#loading = undefined;
      });
    return raceAbort(this.#loading, signal);
  }
}
