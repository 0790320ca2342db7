// The `brokerline-codegen` command, from source.
import { run } from "../packages/codegen/src/cli/program.js";
import { returnToCaller } from "./workspace/script.js";

returnToCaller("codegen");
await run(process.argv.slice(2));
