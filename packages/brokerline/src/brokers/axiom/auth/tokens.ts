import { BrokerError } from "../../../core/errors.js";
import { savedText } from "../../../core/saved-text.js";
import type { Reply } from "../../../http/reply.js";
import { pastedToken, tokenVariable } from "../../../session/configured-token.js";
import { BROWSER_HELP } from "../judge.js";
import type { AxiomOptions } from "../options.js";

/** The two cookies of a log-in. At least one is present. */
export interface AxiomTokens {
  /** `auth-access-token`, which lasts about 15 minutes. */
  readonly accessToken?: string | undefined;
  /** `auth-refresh-token`. */
  readonly refreshToken?: string | undefined;
}

const COOKIES = { accessToken: "auth-access-token", refreshToken: "auth-refresh-token" } as const;
const KINDS = ["accessToken", "refreshToken"] as const;
const LONGEST_IMPORT = 2 ** 20;

/** Whether it can stand in a `Cookie` header as it is. */
export function isToken(value: unknown): value is string {
  return typeof value === "string" && /^[\w.~+/=%-]{1,8192}$/.test(value);
}

export function areTokens(value: unknown): value is AxiomTokens {
  const present = KINDS.map((kind) => Object(value)[kind]).filter((token) => token !== undefined);
  return present.length > 0 && present.every(isToken);
}

export function cookieHeader(tokens: AxiomTokens): string {
  return KINDS.flatMap((kind) => (tokens[kind] ? `${COOKIES[kind]}=${tokens[kind]}` : [])).join("; ");
}

/** A reply may clear a cookie for one domain and set it for another. */
export function cookieIn(reply: Reply, name: string): string | undefined {
  const values = reply.cookies.map((line) => line.startsWith(`${name}=`) && line.slice(name.length + 1).split(";")[0]);
  return values.findLast(isToken);
}

export function tokensIn(reply: Reply): AxiomTokens {
  return { accessToken: cookieIn(reply, COOKIES.accessToken), refreshToken: cookieIn(reply, COOKIES.refreshToken) };
}

/** Takes values as they are pasted: padded, quoted, or blank for none. */
function tidied(tokens: AxiomTokens): AxiomTokens {
  const tidy = (token: string | undefined): string | undefined =>
    typeof token === "string" ? pastedToken(token) : (token ?? undefined);
  return { accessToken: tidy(tokens?.accessToken), refreshToken: tidy(tokens?.refreshToken) };
}

/** From the options or else the environment, never one of each: they could belong to two users. */
export function configuredTokens(options: AxiomOptions): AxiomTokens | undefined {
  const access = tokenVariable("axiom", "accessToken", options.sessionName);
  const refresh = tokenVariable("axiom", "refreshToken", options.sessionName);
  const sources = {
    "the options accessToken and refreshToken": options,
    [`${access} and ${refresh}`]: { accessToken: process.env[access], refreshToken: process.env[refresh] },
  };
  for (const [names, source] of Object.entries(sources)) {
    const tokens = tidied(source);
    if (KINDS.every((kind) => tokens[kind] === undefined)) continue;
    if (areTokens(tokens)) return tokens;
    throw new BrokerError("invalid_config", `axiom: ${names} must each hold one cookie's value and nothing else`, {
      broker: "axiom",
    });
  }
  return undefined;
}

/** Text is a `Cookie` header or a cookies.txt file. All other cookies in it are left alone. */
export function importedTokens(given: AxiomTokens | string | Uint8Array): AxiomTokens {
  const refuse = (reason: string): BrokerError =>
    new BrokerError("invalid_argument", `Nothing was imported: ${reason}`, { broker: "axiom", nextStep: BROWSER_HELP });
  const read = (content: string | Uint8Array): AxiomTokens => {
    if (content.length > LONGEST_IMPORT) throw refuse("the cookies are longer than 1 MiB");
    // A cookies.txt file covers every site, and another may use the same names.
    const text = savedText(content).replace(/^(?!(#HttpOnly_)?([\w.-]*\.)?axiom\.trade\t)\S+\t(TRUE|FALSE)\t.*/gm, "");
    const find = (name: string): string | undefined =>
      new RegExp(`(?<![\\w-])${name} *[=\\t] *["']?([^\\s;"']+)`).exec(text)?.[1];
    return { accessToken: find(COOKIES.accessToken), refreshToken: find(COOKIES.refreshToken) };
  };
  const tokens = typeof given === "string" || given instanceof Uint8Array ? read(given) : tidied(given);
  if (areTokens(tokens)) return tokens;
  throw refuse(`no usable value of ${COOKIES.accessToken} or ${COOKIES.refreshToken} was found`);
}
