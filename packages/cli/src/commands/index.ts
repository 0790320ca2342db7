import type { Command } from "commander";
import type { Io } from "../shell/io.js";
import { registerMcp } from "./mcp.js";
import { registerOtp } from "./otp/index.js";

/** In the order of the help. Each declares its flags, and loads the rest only when it runs. */
export const COMMANDS: readonly ((program: Command, io: Io) => void)[] = [registerOtp, registerMcp];
