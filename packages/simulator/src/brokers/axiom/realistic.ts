import type { RealisticProfile } from "../../kit/index.js";
import { addressOf, pairListing, WALLET } from "./listings.js";

/** A second token under a ticker that is taken. */
const IMITATION = { symbol: addressOf("pair of an imitation"), name: "OTTER", price: 0.02 };

export const REALISTIC: RealisticProfile = {
  listings: () => [IMITATION, pairListing("🦦 & co", 0.05)],
  accounts: (market) => [
    {
      id: WALLET,
      type: "cash",
      cash: { SOL: 12.48 },
      holdings: [{ instrument: market.require(IMITATION.symbol), quantity: 1834.250_119 }],
    },
    {
      id: addressOf("second wallet"),
      type: "cash",
      cash: { SOL: 0.35 },
      holdings: [{ instrument: market.require(pairListing("OTTER").symbol), quantity: 7.5 }],
      closedToday: [{ instrument: market.require(pairListing("VOLE").symbol), quantity: 3 }],
    },
  ],
};
