#!/usr/bin/env node
import { processIo } from "./shell/io.js";
import { run } from "./shell/run.js";

process.exitCode = await run(process.argv.slice(2), processIo());
