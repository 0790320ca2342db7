#!/usr/bin/env node
import { run } from "./run.js";
import { processIo } from "./shell/io.js";

process.exitCode = await run(process.argv.slice(2), processIo());
