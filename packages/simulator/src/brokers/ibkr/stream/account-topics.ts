import { type Account, type Connection, SECOND } from "../../../kit/index.js";
import { ledgerOf, profitAndLoss, summaryValues } from "../portfolio.js";
import { type Command, refuse, type Topics, textList } from "./topic.js";

const INTERVAL = 10 * SECOND;

function repeat(connection: Connection, topic: string, body: () => object): void {
  const push = (): void => connection.send({ topic, ...body() });
  connection.subscribe(topic, connection.schedule.every(INTERVAL, push));
  push();
}

/** Streams the rows that the subscription's `keys` name, cut down to its `fields`. */
function streamRows(
  name: string,
  { ibkr, connection, targets, args }: Command,
  rows: (account: Account) => { key: string }[],
): void {
  const topic = `${name}+${targets[0]}`;
  const account = ibkr.kit.accountById(targets[0]);
  if (!account) {
    refuse(connection, topic, "The account is not known");
    return;
  }
  const [keys, fields] = [textList(args.keys), textList(args.fields)];
  const isWanted = ([field]: [string, unknown]): boolean => fields.length === 0 || fields.includes(field);
  repeat(connection, topic, () => {
    const timestamp = Math.floor(ibkr.kit.clock.now() / SECOND);
    const result = rows(account)
      .filter(({ key }) => keys.length === 0 || keys.includes(key))
      .map((row) => ({ ...Object.fromEntries(Object.entries(row).filter(isWanted)), key: row.key, timestamp }));
    return { result };
  });
}

function streamSummary(command: Command): void {
  streamRows("ssd", command, (account) => [
    { key: "AccountCode", value: account.id },
    ...Object.entries(summaryValues(account)).map(([key, monetaryValue]) => ({
      key,
      monetaryValue,
      currency: account.currency,
      severity: 0,
    })),
  ]);
}

/** A currency that has not changed comes with only its key and a timestamp. */
function streamLedger(command: Command): void {
  const sent = new Map<string, string>();
  streamRows("sld", command, (account) => {
    const rows = ledgerOf(command.ibkr.kit, account);
    // Unlike REST, the socket has the total first.
    return [...rows.slice(-1), ...rows.slice(0, -1)].map(
      ({ currency, rate, cash, equity, marketValue, unrealized }) => {
        const values = {
          secondKey: currency,
          acctCode: account.id,
          cashbalance: cash,
          settledCash: cash,
          netLiquidationValue: equity,
          stockMarketValue: marketValue,
          unrealizedPnl: unrealized,
          realizedPnl: 0,
          exchangeRate: rate,
        };
        const isChanged = sent.get(currency) !== JSON.stringify(values);
        sent.set(currency, JSON.stringify(values));
        return { key: `LedgerList${currency}`, ...(isChanged && values) };
      },
    );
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
