import { type Connection, SECOND } from "../../../kit/index.js";
import { profitAndLoss, summaryValues } from "../portfolio.js";
import { ACCOUNT_ID } from "../session.js";
import { type Command, refuse, type Topics, textList } from "./topic.js";

const INTERVAL = 10 * SECOND;

function repeat(connection: Connection, topic: string, body: () => object): void {
  const push = (): void => connection.send({ topic, ...body() });
  connection.subscribe(topic, connection.schedule.every(INTERVAL, push));
  push();
}

/** Streams the rows that the subscription's `keys` name, cut down to its `fields`. */
function streamRows(name: string, { ibkr, connection, targets, args }: Command, rows: () => { key: string }[]): void {
  const topic = `${name}+${targets[0]}`;
  if (targets[0] !== ACCOUNT_ID) {
    refuse(connection, topic, "The account is not known");
    return;
  }
  const [keys, fields] = [textList(args.keys), textList(args.fields)];
  const isWanted = ([field]: [string, unknown]): boolean => fields.length === 0 || fields.includes(field);
  repeat(connection, topic, () => {
    const timestamp = Math.floor(ibkr.kit.clock.now() / SECOND);
    const result = rows()
      .filter(({ key }) => keys.length === 0 || keys.includes(key))
      .map((row) => ({ ...Object.fromEntries(Object.entries(row).filter(isWanted)), key: row.key, timestamp }));
    return { result };
  });
}

function streamSummary(command: Command): void {
  streamRows("ssd", command, () => [
    { key: "AccountCode", value: ACCOUNT_ID },
    ...Object.entries(summaryValues(command.ibkr.kit)).map(([key, monetaryValue]) => ({
      key,
      monetaryValue,
      currency: "USD",
      severity: 0,
    })),
  ]);
}

/** A currency that has not changed comes with only its key and a timestamp. */
function streamLedger(command: Command): void {
  let sent = "";
  streamRows("sld", command, () => {
    const { cash, equity, marketValue, unrealized } = command.ibkr.kit.account.balances;
    const amounts = {
      cashbalance: cash,
      settledCash: cash,
      netLiquidationValue: equity,
      stockMarketValue: marketValue,
    };
    const values = { acctCode: ACCOUNT_ID, ...amounts, unrealizedPnl: unrealized, realizedPnl: 0, exchangeRate: 1 };
    const isChanged = sent !== JSON.stringify(values);
    sent = JSON.stringify(values);
    return ["BASE", "USD"].map((secondKey) => ({
      key: `LedgerList${secondKey}`,
      ...(isChanged && { secondKey, ...values }),
    }));
  });
}

/** These work without a brokerage session. */
export const ACCOUNT_TOPICS: Topics = {
  ssd: streamSummary,
  usd: ({ connection, targets }) => {
    connection.unsubscribe(`ssd+${targets[0]}`);
    connection.send({ result: "unsubscribed from summary" });
  },
  sld: streamLedger,
  uld: ({ connection, targets }) => {
    connection.unsubscribe(`sld+${targets[0]}`);
    connection.send({ result: "unsubscribed from ledger" });
  },
  spl: ({ ibkr, connection }) => repeat(connection, "spl", () => ({ args: profitAndLoss(ibkr.kit) })),
  upl: ({ connection }) => connection.unsubscribe("spl"),
};
