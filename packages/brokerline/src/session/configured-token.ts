import { sessionVariable } from "./seed.js";

const WORDS = { accessToken: "ACCESS_TOKEN", refreshToken: "REFRESH_TOKEN" } as const;

type Kind = keyof typeof WORDS;
type TokenOptions = { readonly [Name in Kind | "sessionName"]?: string | undefined };

/** Such as `BROKERLINE_BT_TRADE_REFRESH_TOKEN`. Each named session has its own, since one token cannot start two. */
export function tokenVariable(broker: string, kind: Kind, sessionName: string | undefined): string {
  return sessionVariable(broker, sessionName).replace("SESSION", WORDS[kind]);
}

/** Without the white space and quotes that copying and env files bring along. A blank one is none. */
export function pastedToken(text: string | undefined): string | undefined {
  return text?.trim().replace(/^(["'])(.*)\1$/, "$2") || undefined;
}

/** The option of that name, or else its variable. */
export function configuredToken(broker: string, kind: Kind, options: TokenOptions): string | undefined {
  return pastedToken(options[kind] ?? process.env[tokenVariable(broker, kind, options.sessionName)]);
}
