/** Contracts that IBKR files under the ticker of something else that can be traded. */
const WITH_UNDERLYING = ["OPT", "FOP", "WAR", "IOPT", "CFD", "BAG"];

export interface Named {
  readonly conid: number | bigint | undefined;
  readonly securityType: string | undefined;
  /** For a derivative, this is its underlying's, and for a currency pair its first currency. */
  readonly ticker: string | undefined;
  /** The lines of the contract's own name. */
  readonly description: readonly (string | undefined)[];
}

/** A contract's symbol, under which a derivative cannot pass for its underlying. */
export function symbolOf({ conid, securityType = "STK", ticker, description }: Named): string {
  const described = description.filter(Boolean).join(" ");
  const name = (securityType === "STK" ? ticker || described : described || ticker) || String(conid);
  return WITH_UNDERLYING.includes(securityType) && name === (ticker ?? name.split(" ")[0])
    ? `${name} ${securityType}`
    : name;
}
