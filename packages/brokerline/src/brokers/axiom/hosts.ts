import type { Operation } from "@brokerline/runtime";
import type { BrokerError } from "../../core/errors.js";
import type { OutgoingRequest } from "../../http/authenticator.js";
import { rebase } from "../../http/base-url.js";
import type { AxiomOptions } from "./options.js";
import { isAxioms } from "./services.js";

const API_HOSTS = [2, 3, 6, 7, 8, 9, 10].map((number) => `https://api${number}.axiom.trade`);
const SOCKET_HOSTS = [2, 3, 4, 5, 6, 7, 8, 9].map((number) => `wss://cluster${number}.axiom.trade`);

const withoutQuery = (url: string | undefined): string | undefined => url?.replace(/\?.*/s, "");

/** Stays with one of several interchangeable hosts until that one fails. */
export class Rota {
  readonly #hosts: readonly string[];
  #turn: number;

  /** Axiom's own hosts are begun anywhere, so that one that is down cannot stop every new process's log-in. */
  constructor(configured: readonly string[] | undefined, own: readonly string[]) {
    this.#hosts = (configured ?? own).map((host) => host.replace(/\/+$/, ""));
    this.#turn = configured ? 0 : Math.floor(Math.random() * own.length);
  }

  get current(): string {
    return this.#hosts[this.#turn % this.#hosts.length] as string;
  }

  /** Calls that fail together move on by one host, not one each. */
  leave(host: string): void {
    if (host === this.current) this.#turn++;
  }
}

/** Decides where each request goes. It repeats nothing: only the transport does, and only reads. */
export class Hosts {
  readonly sockets: Rota;
  readonly #api: Rota;
  readonly #options: AxiomOptions;

  constructor(options: AxiomOptions) {
    const { hosts, baseUrl, streamUrl = baseUrl } = options;
    this.#options = options;
    this.#api = new Rota(hosts ?? (baseUrl === undefined ? undefined : [baseUrl]), API_HOSTS);
    this.sockets = new Rota(streamUrl === undefined ? undefined : [streamUrl], SOCKET_HOSTS);
  }

  readonly baseUrl = (operation: Operation): string =>
    API_HOSTS.includes(operation.server)
      ? this.#api.current
      : (this.#chosenFor(operation) ?? rebase(operation.server, this.#options.baseUrl));

  /** The URLs that the user gave, for checking. */
  get given(): (string | undefined)[] {
    const { baseUrl, balanceUrl, streamUrl, sendUrl, rpcUrl, hyperliquidUrl, turnkeyUrl, relayUrl } = this.#options;
    const others = [withoutQuery(rpcUrl), hyperliquidUrl, turnkeyUrl, relayUrl];
    return [baseUrl, balanceUrl, streamUrl, sendUrl, ...(this.#options.hosts ?? []), ...others];
  }

  #chosenFor({ id, server }: Operation): string | undefined {
    const { balanceUrl, sendUrl, rpcUrl, hyperliquidUrl, turnkeyUrl, relayUrl } = this.#options;
    if (id === "relayTransactions") return sendUrl;
    if (id === "solanaRpc") return withoutQuery(rpcUrl);
    if (id === "hyperliquidInfo") return hyperliquidUrl;
    if (id.startsWith("turnkey")) return turnkeyUrl;
    if (id.startsWith("relay")) return relayUrl;
    return server.endsWith("/wo") ? balanceUrl : undefined;
  }

  /** A rate limit is waited out where it was met. */
  readonly onFailure = ({ operation, baseUrl }: OutgoingRequest, { code, retryable }: BrokerError): void => {
    const isHostsFault = code === "tls" || (retryable && code !== "rate_limited" && code !== "session_expired");
    if (isHostsFault && isAxioms(operation)) this.#api.leave(baseUrl);
  };
}
