export type {
  Allocation,
  CurrencyTotal,
  GrandTotal,
  Missing,
  Portfolio,
  PortfolioAccount,
  PortfolioInstrument,
  PortfolioLogin,
  PortfolioPosition,
  PortfolioRate,
  Source,
  Unvalued,
} from "../model/portfolio.js";
export type { PortfolioClient, PortfolioClients } from "./clients.js";
export { type PortfolioOptions, portfolio } from "./portfolio.js";
