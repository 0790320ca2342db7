import type { Auth, Credential } from "./client-types.js";
import type { Operation, SecurityScheme } from "./operation.js";
import type { Draft } from "./prepare.js";
import { addCookie, cookieText } from "./request.js";

type Placed = [scheme: SecurityScheme, text: string];

function textOf({ id, prefix }: SecurityScheme, credential: Credential): string {
  let text = typeof credential === "string" ? credential : `${credential.username}:${credential.password}`;
  // Base64 has no colon, so a text without one is encoded already.
  if (prefix === "Basic" && text.includes(":")) text = btoa(String.fromCharCode(...new TextEncoder().encode(text)));
  // `Headers` would refuse it too, but quote it in the message.
  if (/[^ -~]/.test(text)) throw new TypeError(`The credential for ${id} must be printable ASCII`);
  return prefix ? `${prefix} ${text}` : text;
}

/** The credentials of the first way to authenticate that has them all, or else of the first that has some. */
async function credentialsFor(operation: Operation, auth: Auth): Promise<Placed[]> {
  let partial: Placed[] = [];
  for (const schemes of operation.security ?? []) {
    if (typeof auth === "string" && schemes.length > 1)
      throw new TypeError(`Give auth by name: ${schemes.map(({ id }) => id).join(", ")}`);
    const placed: Placed[] = [];
    for (const scheme of schemes) {
      const given = typeof auth === "object" ? Object.hasOwn(auth, scheme.id) && auth[scheme.id] : auth;
      const credential = typeof given === "function" ? await given(scheme, operation) : given;
      if (credential) placed.push([scheme, textOf(scheme, credential)]);
    }
    if (placed.length === schemes.length) return placed;
    if (partial.length === 0) partial = placed;
  }
  return partial;
}

/** Puts each credential where its scheme says. A header or a parameter that the caller has set stays. */
export async function authorize({ operation, init, headers, search }: Draft): Promise<void> {
  for (const [{ in: location, name }, text] of init.auth ? await credentialsFor(operation, init.auth) : []) {
    if (init.params?.[location]?.[name] !== undefined) continue;
    if (location === "query") search.push([name, text].map(encodeURIComponent).join("="));
    else if (location === "cookie") addCookie(headers, name, cookieText(text));
    else if (!headers.has(name)) headers.set(name, text);
  }
}
