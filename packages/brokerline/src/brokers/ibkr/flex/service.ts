import { pause } from "../../../core/abort.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import type { Failure, Judge } from "../../../http/judge.js";
import type { Reply } from "../../../http/reply.js";
import { MINUTE, SECOND } from "../../../model/time.js";
import type { IbkrFoundation } from "../api.js";
import type { Period } from "./calendar.js";
import { NOTICE_LENGTH, type Notice, noticeIn } from "./notice.js";
import type { FlexOptions } from "./options.js";

export const NOT_AVAILABLE = "1003";
const [UNKNOWN_REFERENCE, IN_PROGRESS] = ["1017", "1019"];
const DEFAULT_WAIT_MS = 5 * MINUTE;
/** The last wait repeats, and keeps well within ten calls a minute. */
const POLL_MS = [2 * SECOND, 4 * SECOND, 8 * SECOND];
/** The token travels with the second call, so the address that the first one names is followed only to IBKR. */
const IBKR_ADDRESS =
  /^(https:\/\/[ng]dcdyn\.interactivebrokers\.com\/AccountManagement\/FlexWebService)\/GetStatement$/;

const NEW_TOKEN = "Make a new token in Client Portal, under Flex Queries > Flex Web Service Configuration.";
const NOT_YET: Failure = { code: "unavailable", retryAfterMs: 10 * SECOND };
const FAILURES: ReadonlyMap<string, Failure> = new Map<string, Failure>([
  ...["1001", "1004", "1005", "1006", "1007", "1008", "1009", IN_PROGRESS, "1021"].map(
    (code) => [code, NOT_YET] as const,
  ),
  [
    NOT_AVAILABLE,
    { code: "incomplete_list", retryable: false, nextStep: "Check that the account was open over the whole range." },
  ],
  ["1010", { code: "invalid_config", nextStep: "Make an Activity Flex Query, and use its id as `flex.queryId`." }],
  ["1011", { code: "forbidden", nextStep: "Turn on the Flex Web Service in Client Portal, under Flex Queries." }],
  ["1012", { code: "invalid_credentials", nextStep: NEW_TOKEN }],
  [
    "1013",
    { code: "forbidden", nextStep: "Call from the address that the token is locked to, or make a token without one." },
  ],
  ["1014", { code: "invalid_config", nextStep: "Check `flex.queryId` against the query's details in Client Portal." }],
  ["1015", { code: "invalid_credentials", nextStep: `Check \`flex.token\`; a newer token ends it. ${NEW_TOKEN}` }],
  ["1016", { code: "not_found", nextStep: "Check the accounts that the query covers." }],
  [UNKNOWN_REFERENCE, { code: "unavailable", retryable: false }],
  ["1018", { code: "rate_limited", retryAfterMs: MINUTE }],
  ["1020", { code: "rejected", nextStep: "Check the token and the query. New ones can take a while to work." }],
  // Each further call prolongs this lockout.
  [
    "1025",
    {
      code: "rate_limited",
      retryable: false,
      retryAfterMs: 10 * MINUTE,
      nextStep: `Wait ten minutes. If it lasts: ${NEW_TOKEN}`,
    },
  ],
]);

const startOf = (reply: Reply): string => new TextDecoder().decode(reply.bytes.subarray(0, NOTICE_LENGTH));
const noticeOf = (reply: Reply): Notice | undefined => noticeIn(startOf(reply));

/** Failures come as HTTP 200. */
const judge: Judge = (reply, operation) => {
  const notice = noticeOf(reply);
  const isFetch = operation.id === "getFlexStatement";
  if (notice?.errorCode) {
    const { errorCode: brokerCode, errorMessage: brokerMessage = "" } = notice;
    if (isFetch && brokerCode === IN_PROGRESS) return "ok";
    return { code: "rejected", ...FAILURES.get(brokerCode), label: `error ${brokerCode}`, brokerCode, brokerMessage };
  }
  if (!reply.ok) return reply.status === 401 ? { code: "forbidden" } : {};
  const isStatement = !notice && (reply.kind === "text" || /<FlexQueryResponse\b/.test(startOf(reply)));
  return (isFetch ? isStatement : notice?.referenceCode) ? "ok" : { code: "invalid_reply" };
};

export interface FlexAccess extends Pick<IbkrFoundation, "context" | "transport"> {
  readonly flex: FlexOptions;
}

async function requestAndWait(
  access: FlexAccess,
  period: Period,
  signal: AbortSignal | undefined,
): Promise<Uint8Array> {
  const { context, transport, flex } = access;
  const settings = { anonymous: true, judge, signal };
  const common = { t: flex.token.trim(), v: 3 } as const;
  const [fd, td] = [period.from.replaceAll("-", ""), period.to.replaceAll("-", "")];
  const query = { ...common, q: flex.queryId.trim(), fd, td };
  const { referenceCode = "", url = "" } =
    noticeOf(await transport.exchange("requestFlexStatement", { query, ...settings })) ?? {};
  const baseUrl = flex.baseUrl === undefined ? IBKR_ADDRESS.exec(url)?.[1] : undefined;

  const { waitMs = DEFAULT_WAIT_MS } = flex;
  const deadline = context.clock.now() + waitMs;
  for (let polls = 0; polls === 0 || context.clock.now() < deadline; polls++) {
    await pause(context, POLL_MS[Math.min(polls, POLL_MS.length - 1)] as number, signal);
    const reply = await transport.exchange("getFlexStatement", {
      query: { ...common, q: referenceCode },
      baseUrl,
      ...settings,
    });
    if (!noticeOf(reply)) return reply.bytes;
  }
  throw new BrokerError("timeout", `IBKR was still making the Flex statement after ${waitMs / SECOND} seconds`, {
    broker: "ibkr",
    brokerCode: IN_PROGRESS,
    nextStep: "Try again later, or raise `flex.waitMs`. IBKR is slowest at weekends.",
  });
}

/** Has IBKR make the query's statement for a period, and waits for it. */
export function download(access: FlexAccess, period: Period, signal: AbortSignal | undefined): Promise<Uint8Array> {
  return requestAndWait(access, period, signal).catch((error: unknown) => {
    if (isBrokerError(error) && error.brokerCode === UNKNOWN_REFERENCE) return requestAndWait(access, period, signal);
    throw error;
  });
}
