import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";
import { isAddress, isEvmAddress } from "./address.js";

export interface AxiomOptions extends BrokerOptions {
  readonly email?: string | undefined;
  /** With `email` and `otp`, for a log-in by e-mailed code. */
  readonly password?: string | undefined;
  /** In place of `password`: what `axiomPasswordHash` makes of it. It is just as secret. */
  readonly passwordHash?: string | undefined;
  /** The cookie `auth-access-token` of your own log-in in a browser. Default: `BROKERLINE_AXIOM_ACCESS_TOKEN`. */
  readonly accessToken?: string | undefined;
  /** The cookie `auth-refresh-token`, which is enough by itself. Default: `BROKERLINE_AXIOM_REFRESH_TOKEN`. */
  readonly refreshToken?: string | undefined;
  /** The addresses of your wallets, which are then the accounts. Default: the log-in's own. */
  readonly wallets?: readonly string[] | undefined;
  /** Replaces every default host, those of the other services too. */
  readonly baseUrl?: string | undefined;
  /** Interchangeable API hosts, in the order in which reads fall back. Your tokens go to each. */
  readonly hosts?: readonly string[] | undefined;
  /** The host and prefix of the balance calls. Default: `https://api.axiom.trade/wo`. */
  readonly balanceUrl?: string | undefined;
  /** Default: `/batched-sol-balance` and `/batched-wallet-token-accounts`. */
  readonly balancePaths?: { readonly sol?: string | undefined; readonly tokens?: string | undefined } | undefined;
  /** Replaces the socket's hosts. */
  readonly streamUrl?: string | undefined;
  /** A Solana node, with any key in its path or query. Default: `https://api.mainnet-beta.solana.com`. */
  readonly rpcUrl?: string | undefined;
  /** How many of a wallet's tokens `positions` prices, at up to two calls each. Default: 20. */
  readonly maxPricedTokens?: number | undefined;
  /** Axiom's host for signed transactions. Default: `https://tx-pro.axiom.trade`. */
  readonly sendUrl?: string | undefined;
  /** Default: `https://api.hyperliquid.xyz`. */
  readonly hyperliquidUrl?: string | undefined;
  /** Default: `https://api.turnkey.com`. */
  readonly turnkeyUrl?: string | undefined;
  /** Replaces the host of every relay that `relayHealth` asks. */
  readonly relayUrl?: string | undefined;
}

const isListOf = (value: unknown, holds: (item: unknown) => boolean): boolean =>
  value === undefined || (Array.isArray(value) && value.length > 0 && value.every(holds));

export function checkAxiomOptions(options: AxiomOptions): void {
  const { email, password, passwordHash, wallets, hosts, balancePaths, rpcUrl, maxPricedTokens = 0 } = options;
  const check = (name: string, holds: boolean, expected: string): void => {
    if (!holds) throw invalidOption("axiom", name, expected);
  };
  if (password !== undefined) requiredText("axiom", "password", password);
  if ((email ?? password ?? passwordHash) !== undefined) requiredText("axiom", "email", email);
  if (passwordHash !== undefined) {
    check("passwordHash", password === undefined, "given without password");
    check("passwordHash", /^[A-Za-z\d+/]{43}=$/.test(passwordHash), "the 44 characters from axiomPasswordHash()");
  }
  const isWallet = (wallet: unknown): boolean => isAddress(wallet) || isEvmAddress(wallet);
  check("wallets", isListOf(wallets, isWallet), "a list of one or more addresses, in base58 or starting with 0x");
  check("rpcUrl", rpcUrl === undefined || (/^https?:/.test(rpcUrl) && URL.canParse(rpcUrl)), "an HTTP or HTTPS URL");
  check("maxPricedTokens", Number.isInteger(maxPricedTokens) && maxPricedTokens >= 0, "a whole number, 0 or more");
  const isText = (host: unknown): boolean => typeof host === "string";
  check("hosts", isListOf(hosts, isText), "a list of one or more URLs");
  for (const name of ["sol", "tokens"] as const) {
    const path = balancePaths?.[name];
    check(`balancePaths.${name}`, path === undefined || /^(\/[\w-]+)+$/.test(path), "a plain path, such as /a/b-v3");
  }
}
