import type { Kit, Router } from "../../kit/index.js";
import { addressOf, EVM_WALLET, WALLET } from "./listings.js";
import { CREATED_AT } from "./rows.js";

/** What Axiom keeps for a user. Two of the replies hold a secret, as they do there. */
export function addLoginRoutes(kit: Kit, api: Router): void {
  const wallet = (walletAddress: string, index: number): object => ({
    walletAddress,
    network: walletAddress === EVM_WALLET ? "evm" : "sol",
    isPrimary: walletAddress === WALLET || walletAddress === EVM_WALLET,
    isArchived: false,
    createdAt: CREATED_AT,
    name: `Wallet ${index + 1}`,
  });
  for (const form of ["", "-v2"]) {
    api.read(`POST /bundle-key-and-wallets${form}`, () => ({
      bundleKey: "simulated-bundle-key",
      wallets: [WALLET, ...kit.accounts.slice(1).map(({ id }) => id), EVM_WALLET].map(wallet),
    }));
  }
  api.read("GET /get-announcement", () => ({ message: "This is a simulation.", link: null }));
  api.read("GET /get-alerts", () => ({
    alerts: [],
    userMetadata: { discordWebhookUrl: "https://hooks.example/simulated-webhook", telegramChatId: null },
  }));
}

export function addRelayRoutes(routes: Router): void {
  for (const path of ["/ping", "/health"]) routes.read(`GET ${path}`, () => undefined);
  routes.read("POST /api/v1/getTipAccounts", () => ({ jsonrpc: "2.0", id: 1, result: [addressOf("tips")] }));
}
