import { authorization, type Request } from "../../../kit/index.js";
import { percentDecode } from "../../../kit/internal.js";

export type OAuthFields = Readonly<Record<string, string | undefined>>;

export function oauthFields(request: Request): OAuthFields {
  const pairs = (authorization(request, "OAuth") ?? "").matchAll(/(\w+)="([^"]*)"/g);
  return Object.fromEntries([...pairs].map(([, name, value]) => [name, percentDecode(value as string)]));
}

function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/**
 * The texts that a client may have signed. Clients that work against IBKR disagree: the query is merged into the
 * parameters, left out, or left on the URL, and a space is `%20` or `+`.
 */
export function signatureBases({ method, url, query }: Request, fields: OAuthFields): string[] {
  const own = Object.entries(fields).filter(([name]) => name !== "realm" && name !== "oauth_signature");
  const base = (target: string, pairs: [string, string | undefined][]): string => {
    const sorted = pairs.toSorted(([left], [right]) => Number(left > right) - Number(left < right));
    return [method, encode(target), encode(sorted.map(([name, value]) => `${name}=${value}`).join("&"))].join("&");
  };
  const bare = url.origin + url.pathname;
  const bases = [base(bare, [...own, ...query]), base(bare, own), base(bare + url.search, own)];
  return [...new Set(bases.flatMap((text) => [text, text.replaceAll("%20", "+")]))];
}
