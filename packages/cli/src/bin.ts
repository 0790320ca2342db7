#!/usr/bin/env node
import { Command } from "commander";
import { registerOtp } from "./commands/otp/index.js";

const program = new Command("brokerline").description("Use any of nine brokers from a shell");
registerOtp(program);
await program.parseAsync().catch((error: unknown) => {
  console.error(
    JSON.stringify({ error: error instanceof Error && "toJSON" in error ? error : { message: String(error) } }),
  );
  process.exitCode = 1;
});
