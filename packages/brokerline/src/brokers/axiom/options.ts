import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";
import { isAddress } from "./address.js";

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
  /** The addresses of your wallets, which are the accounts. No known call lists them. */
  readonly wallets?: readonly string[] | undefined;
  /** Replaces all of Axiom's hosts, those of the balances and the socket too. */
  readonly baseUrl?: string | undefined;
  /** Interchangeable API hosts, in the order in which reads fall back. Your tokens go to each. */
  readonly hosts?: readonly string[] | undefined;
  /** The host and prefix of the balance calls. Default: `https://api.axiom.trade/wo`. */
  readonly balanceUrl?: string | undefined;
  /** Default: `/batched-sol-balance` and `/batched-wallet-token-accounts`. */
  readonly balancePaths?: { readonly sol?: string | undefined; readonly tokens?: string | undefined } | undefined;
  /** Replaces the socket's hosts. */
  readonly streamUrl?: string | undefined;
}

const isListOf = (value: unknown, holds: (item: unknown) => boolean): boolean =>
  value === undefined || (Array.isArray(value) && value.length > 0 && value.every(holds));

export function checkAxiomOptions(options: AxiomOptions): void {
  const { email, password, passwordHash, wallets, hosts, balancePaths } = options;
  const check = (name: string, holds: boolean, expected: string): void => {
    if (!holds) throw invalidOption("axiom", name, expected);
  };
  if (password !== undefined) requiredText("axiom", "password", password);
  if ((email ?? password ?? passwordHash) !== undefined) requiredText("axiom", "email", email);
  if (passwordHash !== undefined) {
    check("passwordHash", password === undefined, "given without password");
    check("passwordHash", /^[A-Za-z\d+/]{43}=$/.test(passwordHash), "the 44 characters from axiomPasswordHash()");
  }
  check("wallets", isListOf(wallets, isAddress), "a list of one or more base58 addresses");
  const isText = (host: unknown): boolean => typeof host === "string";
  check("hosts", isListOf(hosts, isText), "a list of one or more URLs");
  for (const name of ["sol", "tokens"] as const) {
    const path = balancePaths?.[name];
    check(`balancePaths.${name}`, path === undefined || /^(\/[\w-]+)+$/.test(path), "a plain path, such as /a/b-v3");
  }
}
