import { throwIfAborted } from "../../core/abort.js";
import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import { Memo } from "../../core/memo.js";
import { MINUTE } from "../../model/time.js";
import { isAddress, isEvmAddress } from "./address.js";
import type { AxiomOptions } from "./options.js";
import { eitherForm, type Parts, rowsOf, type Schemas, unreadable } from "./parts.js";

type Wallet = Schemas["Wallet"];
type Signal = AbortSignal | undefined;

const isKnownKind = ({ walletAddress }: Wallet): boolean => isAddress(walletAddress) || isEvmAddress(walletAddress);

/** The accounts: the option `wallets` where it is given, and else the log-in's own. */
export class Wallets {
  readonly #parts: Parts;
  readonly #configured: Wallet[] | undefined;
  readonly #listed: Memo<Wallet[]>;
  readonly #inWorkingForm = eitherForm<"wallets" | "walletsV2">("wallets", "walletsV2");

  constructor(parts: Parts, { wallets }: AxiomOptions) {
    this.#parts = parts;
    this.#listed = new Memo(parts.context.clock, MINUTE);
    this.#configured =
      wallets &&
      [...new Set(wallets)].map((walletAddress) => ({
        walletAddress,
        network: isAddress(walletAddress) ? "sol" : "evm",
      }));
  }

  /** Every wallet of the log-in. The rest of the reply is secret, and goes no further. */
  async ofLogin(signal?: Signal): Promise<Wallet[]> {
    const { context, transport } = this.#parts;
    const reply = await this.#inWorkingForm((id) => transport.call(id, { body: { v: context.clock.now() }, signal }));
    if (typeof reply?.bundleKey === "string") context.secrets.add(reply.bundleKey);
    return rowsOf("wallets", reply?.wallets).map((row) => {
      if (typeof row?.walletAddress !== "string") throw unreadable("wallets", "a list of wallets");
      const { walletAddress, network, name, isPrimary, isArchived, createdAt } = row;
      return { walletAddress, network, name, isPrimary, isArchived, createdAt } as Wallet;
    });
  }

  async accounts(signal: Signal): Promise<Wallet[]> {
    return this.#configured ?? (await this.#remembered(signal)).filter(isKnownKind);
  }

  async onSolana(signal: Signal): Promise<string[]> {
    return (await this.accounts(signal)).map(({ walletAddress }) => walletAddress).filter(isAddress);
  }

  /** The wallet with which the web app reads Hyperliquid. */
  async onHyperliquid(signal: Signal): Promise<string | undefined> {
    const find = (wallets: Wallet[] = []): string | undefined =>
      wallets
        .toSorted((a, b) => Number(b.isPrimary === true) - Number(a.isPrimary === true))
        .map(({ walletAddress }) => walletAddress)
        .find(isEvmAddress);
    return find(this.#configured) ?? find(await this.#remembered(signal));
  }

  async check(accountId: string, signal: Signal): Promise<void> {
    checkAccountId(accountId);
    const isIt = ({ walletAddress }: Wallet): boolean =>
      isEvmAddress(accountId) ? walletAddress.toLowerCase() === accountId.toLowerCase() : walletAddress === accountId;
    if (!(await this.accounts(signal)).some(isIt)) throw unknownAccount(accountId);
  }

  /** The next session may be another user's. */
  forget(): void {
    this.#listed.clear();
  }

  #remembered(signal: Signal): Promise<Wallet[]> {
    throwIfAborted(signal);
    throwIfAborted(this.#parts.context.closing);
    return this.#listed.get("", () => this.ofLogin(), signal);
  }
}
