import { Argument, type Command } from "commander";
import { type BrokerName, brokerNames } from "../../profile/brokers.js";
import type { Io } from "../../shell/io.js";
import { portNumber, scenarioOption, wholeNumber } from "../flags.js";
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
    .action(async (broker: BrokerName, flags) => (await import("./serve.js")).serveSimulator(broker, flags, io));
}
