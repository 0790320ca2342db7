import { statSync, writeFileSync } from "node:fs";
import { Command, InvalidArgumentError, Option } from "commander";
import { SpecError, serialize } from "../document/index.js";
import {
  type Capture,
  type CaptureTarget,
  isSkipped,
  isStatus,
  type LearnOptions,
  learn,
  readCaptures,
  type SkippedCapture,
} from "../learn/index.js";
import { loadSpec } from "../load/index.js";
import { normalize } from "../normalize/index.js";
import { printable } from "./failure.js";

const MAX_NAMED = 3;

interface Options extends LearnOptions {
  operation?: string;
  status: number;
  message?: string;
  broker?: string;
  out?: string;
  json?: boolean;
}

async function run(spec: string, paths: string[], options: Options): Promise<void> {
  const { document } = normalize(await loadSpec(spec));
  const inputs = paths.flatMap((path) => readCaptures(path, targetOf(options)));
  const readable = inputs.filter((input): input is Capture => !isSkipped(input));
  const captures = ofOneBroker(readable, options.broker);
  const { overlay, skipped } = learn(document, captures, options);
  reportSkipped([...inputs.filter(isSkipped), ...skipped]);
  const used = captures.length - skipped.length;
  // A verify report with no drift is good news, and has nothing to teach.
  const isClean = inputs.length === 0 && paths.every((path) => statSync(path).isFile());
  if (used === 0 && !isClean) throw new SpecError(`No capture is of an operation or a message of ${spec}`);
  const { stringify } = await import("yaml");
  const text = options.json ? serialize(overlay) : stringify(overlay, { lineWidth: 0, aliasDuplicateObjects: false });
  // Refuses to replace a file: it may be the overlay that holds all the earlier corrections.
  if (options.out) writeFileSync(options.out, text, { flag: "wx" });
  else process.stdout.write(text);
  console.error(`Captures used: ${used} of ${inputs.length}. Actions proposed: ${overlay.actions.length}.`);
}

/** One log may hold the drift reports of several brokers, whose operations can have the same ids. */
function ofOneBroker(captures: Capture[], chosen: string | undefined): Capture[] {
  if (chosen !== undefined) return captures.filter(({ broker = chosen }) => broker === chosen);
  const brokers = [...new Set(captures.flatMap(({ broker }) => broker ?? []))];
  if (brokers.length > 1) throw new SpecError(`The drift reports are of ${brokers.join(", ")}: pick one with --broker`);
  return captures;
}

function targetOf({ operation, status, message }: Options): CaptureTarget | undefined {
  if (message !== undefined) return { message };
  return operation === undefined ? undefined : { operation, status };
}

function reportSkipped(skipped: SkippedCapture[]): void {
  for (const reason of new Set(skipped.map((item) => item.reason))) {
    const sources = skipped.filter((item) => item.reason === reason).map(({ source }) => source);
    const more = sources.length > MAX_NAMED ? ` and ${sources.length - MAX_NAMED} more` : "";
    console.error(printable(`Skipped ${sources.slice(0, MAX_NAMED).join(", ")}${more}: ${reason}`));
  }
}

function parseStatus(text: string): number {
  if (!isStatus(Number(text))) throw new InvalidArgumentError("It must be an HTTP status.");
  return Number(text);
}

export function learnCommand(): Command {
  return new Command("learn")
    .description("propose the overlay actions under which captured replies are valid")
    .argument("<spec>", "the description that the replies contradict")
    .argument(
      "<captures...>",
      "JSON replies, an index of them, HAR files, drift or verify reports, or folders of these",
    )
    .option("--operation <operation>", 'what the JSON files are replies to: an id, or "GET /path"')
    .option("--status <status>", "their HTTP status", parseStatus, 200)
    .addOption(new Option("--message <name>", "the socket frame that the JSON files are").conflicts("operation"))
    .option("--broker <name>", "use only this broker's drift reports")
    .option("--loosen-requests", "widen a schema that requests use too, instead of giving the reply a copy")
    .option("--rewrite", "for a description that is wrong throughout: restate it, name new fields, and generalize")
    .option("-o, --out <file>", "write the overlay to a new file, not to standard output")
    .option("--json", "write JSON, not YAML")
    .action(run);
}
