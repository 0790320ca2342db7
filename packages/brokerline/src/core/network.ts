/** How a client's connections leave this machine: its requests and its sockets alike. */
export interface NetworkOptions {
  /** An `http://` or `https://` proxy, with any user and password in the URL; or `"env"` for `HTTPS_PROXY` and `NO_PROXY`. */
  readonly proxy?: string | undefined;
  /** Connect over IPv4 only, or IPv6 only. Default: whichever answers. */
  readonly ipFamily?: 4 | 6 | undefined;
  /** The address of this machine that connections leave from. */
  readonly localAddress?: string | undefined;
}

/** Those options, checked. */
export interface Network extends Omit<NetworkOptions, "proxy"> {
  /** Undefined for a host that is reached directly. */
  proxyFor(host: string, port: number, isEncrypted: boolean): URL | undefined;
}
