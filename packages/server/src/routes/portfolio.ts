import { portfolioSchema } from "brokerline/model";
import { ratesOf } from "brokerline/model/internal";
import { portfolio } from "brokerline/portfolio";
import { z } from "zod";
import { jsonReply } from "../http/reply.js";
import { type Route, rawParameter } from "./route.js";

const parameters = z.strictObject({
  currency: z.string().optional().describe("Asks for a grand total in this currency."),
  rate: z.array(z.string()).max(100).optional().describe("For the grand total, such as EUR=1.08 or USD/INR=83.2."),
  orders: z.boolean().default(true).describe("Whether to read the working orders."),
  timeoutMs: z.int().min(1).optional().describe("What has not been read by then is missing. Default: 60000."),
  raw: rawParameter,
});

export const portfolioRoute: Route = {
  id: "portfolio",
  method: "GET",
  kind: "read",
  path: "/v1/portfolio",
  summary: "Add up every account",
  query: parameters,
  outcomes: {
    200: {
      description: "What could be read. `partial` says whether the totals lack something.",
      schema: portfolioSchema,
    },
  },
  async handle({ services: { settings }, query, signal }) {
    const { rate, raw, ...options } = query as z.output<typeof parameters>;
    const result = await portfolio(settings.portfolio, {
      ...options,
      rates: ratesOf(rate),
      signal,
      clock: settings.clock,
    });
    return jsonReply(200, result, raw);
  },
};
