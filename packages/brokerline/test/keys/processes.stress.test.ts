import { scratchFolder } from "../../../../test/support/paths.js";
import { keysAcrossProcesses } from "./processes.js";

keysAcrossProcesses(() => ({ folder: scratchFolder() }), 100);
