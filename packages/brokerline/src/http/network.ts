import { BlockList, isIP } from "node:net";
import { isLoopback } from "@brokerline/runtime/internal";
import { BrokerError } from "../core/errors.js";
import type { Network, NetworkOptions } from "../core/network.js";
import type { Secrets } from "../core/secrets.js";

/** A host without the brackets that a URL puts round an IPv6 address. */
export const bareHost = (hostname: string): string => hostname.replace(/^\[|\]$/g, "");

/** `user:password`, as a proxy's URL gives them. */
export function proxyCredentials({ username, password }: URL): string | undefined {
  return username || password ? `${decodeURIComponent(username)}:${decodeURIComponent(password)}` : undefined;
}

function invalid(message: string): BrokerError {
  return new BrokerError("invalid_config", message);
}

/** The text may hold a password, so it is never quoted. */
function parseProxy(text: string, origin: string, secrets: Secrets): URL {
  try {
    const url = new URL(text.includes("://") ? text : `http://${text}`);
    if (!/^https?:$/.test(url.protocol) || url.pathname !== "/" || url.search || url.hash) throw new TypeError();
    const credentials = proxyCredentials(url);
    if (credentials) secrets.keep(credentials, Buffer.from(credentials).toString("base64"));
    return url;
  } catch {
    throw invalid(`${origin} must look like http://host:port or https://user:password@host:port, percent-encoded`);
  }
}

/** The first of these variables that is set. As in curl, the lower-case spelling wins. */
function variable(...names: string[]): [value: string, name: string] | undefined {
  for (const name of names.flatMap((upper) => [upper.toLowerCase(), upper])) {
    const value = process.env[name]?.trim();
    if (value) return [value, name];
  }
  return undefined;
}

export function isInRange(address: string, range: string): boolean {
  const [base = "", bits] = range.split("/");
  const family = isIP(base);
  const length = Number(bits ?? (family === 4 ? 32 : 128));
  if (!family || family !== isIP(address) || !Number.isInteger(length)) return false;
  if (length < 0 || length > (family === 4 ? 32 : 128)) return false;
  const [list, type] = [new BlockList(), family === 4 ? "ipv4" : "ipv6"] as const;
  list.addSubnet(base, length, type);
  return list.check(address, type);
}

/** An entry of `NO_PROXY`: `*`, a domain with its subdomains, an address or a range, perhaps with a port. */
function exempts(entry: string, host: string, port: number): boolean {
  const [, name = entry, onlyPort] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (onlyPort && Number(onlyPort) !== port) return false;
  if (name === "*") return true;
  if (isIP(host)) return isInRange(host, bareHost(name));
  return `.${host.replace(/\.$/, "")}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, "")}`);
}

function fromEnvironment(secrets: Secrets): Network["proxyFor"] {
  const [encrypted, plain] = [variable("HTTPS_PROXY"), variable("HTTP_PROXY", "HTTPS_PROXY")].map(
    (found) => found && parseProxy(...found, secrets),
  );
  const entries =
    variable("NO_PROXY")?.[0]
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  return (host, port, isEncrypted) => {
    if (entries.some((entry) => exempts(entry, host.toLowerCase(), port))) return undefined;
    return isEncrypted ? encrypted : plain;
  };
}

function proxyChoice(proxy: unknown, secrets: Secrets): Network["proxyFor"] {
  if (proxy === undefined) return () => undefined;
  if (proxy === "env") return fromEnvironment(secrets);
  if (typeof proxy !== "string" || !proxy.includes(":")) throw invalid('The option proxy must be a URL, or "env"');
  const url = parseProxy(proxy.trim(), "The option proxy", secrets);
  return () => url;
}

/** Does no I/O. */
export function checkedNetwork({ proxy, ipFamily, localAddress }: NetworkOptions, secrets: Secrets): Network {
  if (ipFamily !== undefined && ipFamily !== 4 && ipFamily !== 6) throw invalid("The option ipFamily must be 4 or 6");
  const localFamily = typeof localAddress === "string" ? (isIP(localAddress) as 0 | 4 | 6) : 0;
  if (localAddress !== undefined && (!localFamily || localFamily !== (ipFamily ?? localFamily))) {
    throw invalid(`The option localAddress must be an ${ipFamily ? `IPv${ipFamily}` : "IP"} address of this machine`);
  }
  const choose = proxyChoice(proxy, secrets);
  return {
    localAddress,
    ipFamily: localFamily || ipFamily,
    proxyFor(host, port, isEncrypted) {
      const url = choose(host, port, isEncrypted);
      // To another machine, loopback means itself; and what goes there is often not encrypted.
      return url && isLoopback(host) && !isLoopback(url.hostname) ? undefined : url;
    },
  };
}
