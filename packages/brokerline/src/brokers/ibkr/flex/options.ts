/** Access to IBKR's Flex Web Service, which has the last years' transactions. */
export interface FlexOptions {
  readonly token: string;
  /** The id of an Activity Flex Query. */
  readonly queryId: string;
  /** The zone of times that name none. Default: `"America/New_York"`. */
  readonly timeZone?: string | undefined;
  /** How long to wait for one statement to be made. Default: five minutes. */
  readonly waitMs?: number | undefined;
  /** Replaces `https://ndcdyn.interactivebrokers.com`. */
  readonly baseUrl?: string | undefined;
}
