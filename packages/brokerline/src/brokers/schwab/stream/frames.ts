import type { messages } from "@brokerline/schwab-api";
import type { Link } from "../../../stream/index.js";
import { FIELDS, type Fields, type Item, nameInto, nameLevels, type Service } from "./fields.js";

export type Frame = Partial<messages["response"] & messages["notify"]> & {
  readonly data?: readonly { readonly service: Service; readonly content: readonly Item[] }[];
};

export interface Subject {
  readonly service: Service;
  readonly key: string;
}

export type SchwabLink = Link<Subject, Frame>;

export const ACTIVITY: Subject = { service: "ACCT_ACTIVITY", key: "Account Activity" };
export const topicKey = (service: Service, key: string): string => `${service} ${key}`;

function receiveLevelOne(link: SchwabLink, service: Service, item: Item, frame: Frame): void {
  const key = topicKey(service, item.key);
  const known = link.recordOf(key) as Fields | undefined;
  // A new object each time, because earlier events still hold the old one.
  const row = nameInto(known ? { ...known } : { symbol: item.key }, item, FIELDS[service]);
  if (item.delayed !== undefined) row.delayed = item.delayed;
  // An unknown stock is not refused: it is answered with zeros.
  const isUnknown =
    !known && service === "LEVELONE_EQUITIES" && row.status === "Unknown" && row.last === 0 && row.previousClose === 0;
  if (isUnknown) link.refuse(key, "Schwab does not know this symbol");
  else link.replace(key, row, frame);
}

function receiveWhole(link: SchwabLink, service: Service, item: Item, frame: Frame): void {
  const key = topicKey(service, service === ACTIVITY.service ? ACTIVITY.key : item.key);
  const row = nameInto({ symbol: item.key }, item, FIELDS[service]);
  if (service.endsWith("_BOOK"))
    link.replace(key, { ...row, bids: nameLevels(row.bids), asks: nameLevels(row.asks) }, frame);
  else if (service.startsWith("SCREENER")) link.replace(key, row, frame);
  else link.emit(key, row, frame);
}

const RECEIVERS = new Map(
  Object.keys(FIELDS).map((service) => [service, service.startsWith("LEVELONE") ? receiveLevelOne : receiveWhole]),
);

export function receiveData(link: SchwabLink, frame: Frame): void {
  for (const { service, content } of frame.data ?? []) {
    const receive = RECEIVERS.get(service);
    if (receive) for (const item of content) receive(link, service, item, frame);
  }
}
