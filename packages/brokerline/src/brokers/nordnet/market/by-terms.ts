import type { ContractFinder } from "../../../client/contracts.js";
import type { Listings } from "./listings.js";
import { seriesPrefix } from "./series.js";
import { termsOf } from "./terms.js";

/** The name only narrows the search. It is the instrument's own terms that must fit. */
export function contractFinder(listings: Listings): ContractFinder {
  return async (asked) => {
    const [prefix, whole] = [seriesPrefix(asked), asked.strike?.split(".")[0]];
    const mayFit = (name: string): boolean =>
      whole === undefined ? name === prefix : name.startsWith(prefix) && name.includes(whole, prefix.length);
    const found = await listings.named(prefix, mayFit);
    return found
      .filter(({ exchange }) => (asked.exchange?.toUpperCase() ?? exchange) === exchange)
      .map((listing) => ({ ...listing, ...termsOf(listing) }));
  };
}
