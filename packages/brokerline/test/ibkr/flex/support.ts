import { DAY } from "../realistic.js";

export const ago = (sim, days) => new Date(sim.clock.now() - days * DAY);
export const lastMonth = (sim) => ({ from: ago(sim, 40), to: ago(sim, 10) });
export const callsTo = (sim, name) => sim.requests.filter(({ path }) => path.endsWith(name));
export const inNumbers = (totals) => Object.fromEntries(Object.entries(totals).map(([key, sum]) => [key, Number(sum)]));
export const notice = (body) => new Response(`<FlexStatementResponse timestamp="x">${body}</FlexStatementResponse>`);
