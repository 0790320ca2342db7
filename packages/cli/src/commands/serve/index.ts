import { type Command, InvalidArgumentError } from "commander";
import type { Io } from "../../shell/io.js";
import { portNumber, repeated, wholeNumber, withAuditFlag, withBrokerFlags } from "../flags.js";
import type { ServeFlags } from "./flags.js";

const DEFAULT_PORT = 7470;
const UNIT_MS: Readonly<Record<string, number>> = { m: 60_000, h: 3_600_000, d: 86_400_000 };

function duration(text: string): number {
  const [, count, unit = ""] = /^([1-9]\d{0,4})([mhd])$/.exec(text) ?? [];
  if (!UNIT_MS[unit]) throw new InvalidArgumentError("Give minutes, hours or days, such as 30m, 12h or 7d.");
  return Number(count) * UNIT_MS[unit];
}

export function registerServe(program: Command, io: Io): void {
  const command = program
    .command("serve")
    .description("serve a broker on loopback, over REST and server-sent events")
    .option("--host <address>", "127.0.0.1, ::1 or localhost", "127.0.0.1")
    .option("--port <port>", "0 takes a free one", portNumber, DEFAULT_PORT)
    .option("--token-file <file>", "holds the bearer token, and is made if missing; or set BROKERLINE_SIDECAR_TOKEN")
    .option("--history <file>", "keep events, and a copy of the idempotency keys, in this SQLite file")
    .option("--retention <time>", "how long the history keeps events (default: 7d)", duration)
    .option("--gateway-login <port>", "IBKR: front the gateway's browser log-in on this port", portNumber)
    .option("--portfolio-profile <name>", "another profile for /v1/portfolio to read; repeatable", repeated)
    .option("--max-requests <count>", "requests under way at once (default: 128)", wholeNumber)
    .option("--max-listeners <count>", "event streams and polls at once (default: 512)", wholeNumber);
  withBrokerFlags(withAuditFlag(command)).action(async (flags: ServeFlags) => {
    if (flags.retention !== undefined && flags.history === undefined) command.error("--retention needs --history");
    if (flags.portfolioProfile && (flags.simulate || flags.dotenv))
      command.error("--portfolio-profile cannot be used with --simulate or --dotenv");
    await (await import("./run.js")).serve(flags, io);
  });
}
