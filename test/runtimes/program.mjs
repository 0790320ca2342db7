// One job against a simulator, on whichever runtime runs this file. It prints its result as JSON.
import process from "node:process";
import { fileStore } from "../../packages/brokerline/dist/index.js";

const { job, name, options, folder, account, order, useFetch } = JSON.parse(process.argv[2]);
const factory = (await import(`../../packages/brokerline/dist/brokers/${name}/index.js`))[name];
const broker = factory({ ...options, store: fileStore({ folder }), trading: true, ...(useFetch && { fetch }) });

const JOBS = {
  read: async () => (await broker.positions(account).all()).length,
  async stream() {
    for await (const event of broker.streamQuotes([order.symbol])) return event.quote?.symbol;
  },
  async order() {
    // Leaves a connection open: a runtime repeats a request only on one that it has used before.
    await broker.balances(account);
    return (await broker.placeOrder(account, order)).quantity;
  },
};

console.log(JSON.stringify(await JOBS[job]().catch((error) => ({ code: error.code, message: error.message }))));
await broker.close();
