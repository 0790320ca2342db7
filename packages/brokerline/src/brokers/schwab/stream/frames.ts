import type { messages } from "@brokerline/schwab-api";
import type { SocketConnection } from "../../../stream/index.js";
import { FIELDS, type Fields, type Item, nameInto, nameLevels, type Service } from "./fields.js";
import type { Merge } from "./level-one.js";

export type Frame = Partial<messages["response"] & messages["notify"]> & {
  readonly data?: readonly { readonly service: Service; readonly content: readonly Item[] }[];
};

export interface Subject {
  readonly service: Service;
  readonly key: string;
}

export type SchwabLink = SocketConnection<Subject, Frame>;

export const ACTIVITY: Subject = { service: "ACCT_ACTIVITY", key: "Account Activity" };

/** What one connection has asked of a service. */
export interface Feed {
  readonly service: Service;
  /** The topic of each of Schwab's keys, so that no frame has to spell it out. */
  readonly topics: Map<string, string>;
  /** Present for the level-one services, which send only what changed. */
  readonly merge: Merge | undefined;
}

/** An unknown stock is not refused: it is answered with zeros. */
function isUnknown(service: Service, row: Fields): boolean {
  return service === "LEVELONE_EQUITIES" && row.status === "Unknown" && row.last === 0 && row.previousClose === 0;
}

function receiveWhole(link: SchwabLink, service: Service, key: string, item: Item, frame: Frame): void {
  const row = nameInto({ symbol: item.key }, item, FIELDS[service]);
  if (service.endsWith("_BOOK"))
    link.replace(key, { ...row, bids: nameLevels(row.bids), asks: nameLevels(row.asks) }, frame);
  else if (service.startsWith("SCREENER")) link.replace(key, row, frame);
  else link.emit(key, row, frame);
}

export function receiveItem(link: SchwabLink, { service, topics, merge }: Feed, item: Item, frame: Frame): void {
  const key = topics.get(service === ACTIVITY.service ? ACTIVITY.key : item.key);
  if (key === undefined) return;
  if (!merge) {
    receiveWhole(link, service, key, item, frame);
    return;
  }
  const known = link.recordOf(key) as Fields | undefined;
  const row = merge(known ?? {}, item);
  if (!known && isUnknown(service, row)) link.refuse(key, "Schwab does not know this symbol");
  else link.replace(key, row, frame);
}
