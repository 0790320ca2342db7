import type { Command } from "commander";
import type { Io } from "../shell/io.js";
import { registerApi } from "./api/index.js";
import { registerMcp } from "./mcp.js";
import { registerOrder } from "./order/index.js";
import { registerOtp } from "./otp/index.js";
import { registerPortfolio } from "./portfolio/index.js";
import { registerServe } from "./serve/index.js";
import { registerSession } from "./session/index.js";
import { registerSetup } from "./setup/index.js";
import { registerSimulator } from "./simulator/index.js";
import { registerStatement } from "./statement/index.js";
import { registerVerbs } from "./verbs/index.js";
import { registerWatch } from "./watch/index.js";

/** In the order of the help. Each declares its flags, and loads the rest only when it runs. */
export const COMMANDS: readonly ((program: Command, io: Io, args?: readonly string[]) => void | Promise<void>)[] = [
  registerSimulator,
  registerSetup,
  registerSession,
  registerPortfolio,
  registerVerbs,
  registerStatement,
  registerWatch,
  registerOrder,
  registerApi,
  registerOtp,
  registerServe,
  registerMcp,
];
