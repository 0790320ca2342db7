import { MINUTE, type Quote } from "../../../kit/index.js";
import { changedFields } from "../../../kit/internal.js";
import { history } from "../history.js";
import { quoteFields, quoteHeader } from "../quote-fields.js";
import { type Command, refuse, type Topics, textList } from "./topic.js";

const QUOTE_LIFE = 10 * MINUTE;
const HISTORY_SLOTS = 5;
const DEPTH_LEVELS = 3;

let historyRequests = 0;

const conidOf = (target = ""): string => target.split("@")[0] as string;

function streamQuotes({ ibkr, connection, targets, args }: Command): void {
  const { market } = ibkr.kit;
  const topic = `smd+${conidOf(targets[0])}`;
  const instrument = market.byId(conidOf(targets[0]));
  if (!instrument) {
    refuse(connection, topic, "The contract is not known");
    return;
  }
  const codes = textList(args.fields);
  let sent = {};
  const push = (quote: Quote): void => {
    const fields = quoteFields(ibkr.kit, quote, codes);
    connection.send(Object.assign(changedFields(sent, fields), quoteHeader(quote), { topic }));
    sent = fields;
  };
  const end = (): void => void connection.unsubscribe(topic);
  const stops = [
    market.watch(instrument, push),
    connection.schedule.after(QUOTE_LIFE, end),
    ibkr.unsubscribed.add((conid) => (conid ?? instrument.id) === instrument.id && end()),
  ];
  connection.subscribe(topic, () => {
    for (const stop of stops) stop();
  });
  ibkr.session.brokerage?.memory.note(`quoted ${instrument.id}`);
  push(market.quote(instrument));
}

function sendHistory({ ibkr, connection, targets, args }: Command): void {
  const topic = `smh+${targets[0]}`;
  const body = history(ibkr.kit, { ...args, conid: targets[0] });
  const slots = connection.subscriptions.filter((key) => key.startsWith("smh+")).length;
  if (!body || slots >= HISTORY_SLOTS) {
    refuse(connection, topic, body ? "Too many history requests are open" : "Chart data unavailable");
    return;
  }
  const serverId = String(++historyRequests);
  connection.subscribe(`smh+${serverId}`);
  connection.send({ ...body, serverId, topic });
}

function depthRows({ bid, ask, bidSize, askSize }: Quote): object[] {
  return Array.from({ length: 2 * DEPTH_LEVELS }, (_, row) => {
    const isAsk = row < DEPTH_LEVELS;
    const price = (isAsk ? ask + (DEPTH_LEVELS - 1 - row) / 100 : bid - (row - DEPTH_LEVELS) / 100).toFixed(2);
    const focus = Number(row === DEPTH_LEVELS);
    const size = isAsk ? { ask: String(askSize) } : { bid: String(bidSize) };
    return { row, focus, price: focus ? `${bidSize} @ ${price}` : price, ...size };
  });
}

function streamDepth({ ibkr: { kit }, connection, targets: [account, conid] }: Command): void {
  const topic = `sbd+${account}+${conid}`;
  const instrument = kit.market.byId(conid);
  if (!instrument || !kit.accountById(account)) {
    refuse(connection, topic, "The account or the contract is not known");
    return;
  }
  const push = (quote: Quote): void => connection.send({ topic, data: depthRows(quote) });
  connection.subscribe(topic, kit.market.watch(instrument, push));
  push(kit.market.quote(instrument));
}

export const MARKET_TOPICS: Topics = {
  smd: streamQuotes,
  umd: ({ connection, targets }) => connection.unsubscribe(`smd+${conidOf(targets[0])}`),
  smh: sendHistory,
  umh: ({ connection, targets: [serverId] }) => {
    if (connection.unsubscribe(`smh+${serverId}`)) connection.send({ message: `Unsubscribed ${serverId}` });
  },
  sbd: streamDepth,
  ubd: ({ connection, targets: [account] }) => {
    for (const key of connection.subscriptions) if (key.startsWith(`sbd+${account}+`)) connection.unsubscribe(key);
  },
};
