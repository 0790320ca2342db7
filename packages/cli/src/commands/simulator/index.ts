import { Argument, type Command, Option } from "commander";
import { type BrokerName, brokerNames } from "../../profile/brokers.js";
import type { Io } from "../../shell/io.js";
import { portNumber, repeated, scenarioOption, wholeNumber } from "../flags.js";
import { amount, commission } from "./paper.js";
import { TOUR } from "./tour.js";

export function registerSimulator(program: Command, io: Io): void {
  program
    .command("demo")
    .description("Show Brokerline at work on a simulated broker")
    .helpGroup("Try it with no account:")
    .addArgument(
      new Argument("[broker]", `default: ${TOUR.whole}, then a log-in at ${TOUR.login}`).choices(brokerNames()),
    )
    .action(async (broker?: BrokerName) => (await import("./demo.js")).demo(broker, io));
  program
    .command("simulate")
    .description("Serve a simulated broker on 127.0.0.1")
    .helpGroup("Try it with no account:")
    .addArgument(new Argument("<broker>", "which one").choices(brokerNames()))
    .addOption(scenarioOption())
    .option("--port <n>", "default: any free one", portNumber)
    .option("--https", "serve TLS with a self-signed certificate")
    .option("--positions <n>", "how many the account holds", wholeNumber)
    .option("--seed <n>", "decides prices and holdings", wholeNumber)
    .option("--no-limits", "lift the broker's rate limits")
    .optionsGroup("Paper trading:")
    .option("--candles <symbol=file>", "replay a CSV file of candles; repeatable", repeated)
    .option("--candle-seconds <n>", "how long each candle lasts; default: 60", wholeNumber)
    .option("--cash <amount>", "start with this and no positions", amount)
    .option("--commission <amount>", "for each order, or a share of its value such as 0.1%", commission)
    .addOption(new Option("--date-order <order>", "of dates such as 01/02/2024").choices(["day-first", "month-first"]))
    .addOption(new Option("--decimal-separator <sign>", "of numbers such as 1,234").choices([".", ","]))
    .option("--time-zone <name>", "of times that name none; default: UTC")
    .action(async (broker: BrokerName, flags) => (await import("./serve.js")).serveSimulator(broker, flags, io));
}
