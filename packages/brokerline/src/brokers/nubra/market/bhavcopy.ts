import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import type { CallOptions } from "../../../model/options.js";
import type { Parts } from "../parts.js";
import { compactDay } from "../units.js";

const KINDS = ["BhavcopyFO", "BhavcopyCM", "BhavcopySec", "FO", "OP", "PD", "PR"] as const;
export type ReportKind = (typeof KINDS)[number];

export async function bhavcopy(
  { transport, session }: Parts,
  day: string,
  kind: ReportKind,
  options?: CallOptions,
): Promise<string> {
  if (!/^\d{4}-\d\d-\d\d$/.test(day) || !KINDS.includes(kind)) {
    throw new BrokerError("invalid_argument", `A report has a day, YYYY-MM-DD, and a kind: ${KINDS.join(", ")}`);
  }
  const [date, signal] = [compactDay(day), options?.signal];
  const download = async (): Promise<string> =>
    (await transport.exchange("getBhavcopy", { path: { date }, query: { format: "csv", type: kind + date }, signal }))
      .text;

  const used = await session.current(signal);
  try {
    return await download();
  } catch (error) {
    if (!isBrokerError(error, "not_found")) throw error;
    // A dead session looks like a missing report. Another call tells them apart, and renews the session if it must.
    await transport.call("getUserInfo", { signal });
    if ((await session.current(signal)).sessionToken !== used.sessionToken) return download();
    throw recode(error, "not_found", `Nubra has no ${kind} report for ${day}`, {
      nextStep: "Reports exist for trading days only, and come out after the close.",
    });
  }
}
