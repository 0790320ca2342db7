import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import { BrokerError } from "../../core/errors.js";
import type { NubraFoundation, Schemas } from "./api.js";

export type FundsRow = Schemas["Funds"];

/** A log-in has one account, and no call names it. Its client code serves as the id. */
export class AccountCode {
  readonly #transport: NubraFoundation["transport"];
  #code: string | undefined;

  constructor({ transport }: NubraFoundation) {
    this.#transport = transport;
  }

  async funds(signal: AbortSignal | undefined): Promise<FundsRow> {
    const funds = (await this.#transport.call("getFunds", { signal }))?.portFundsAndMargin;
    if (!funds?.clientCode) throw new BrokerError("invalid_reply", "The reply holds no funds of an account");
    this.#code = funds.clientCode;
    return funds;
  }

  async check(accountId: string, signal: AbortSignal | undefined): Promise<void> {
    checkAccountId(accountId);
    if (accountId !== (this.#code ?? (await this.funds(signal)).clientCode)) throw unknownAccount(accountId);
  }
}
