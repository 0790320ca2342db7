import { type Health, isBrokerError } from "brokerline";
import { checkSource } from "brokerline/otp";
import { Printer } from "../../output/printer.js";
import { view } from "../../output/views.js";
import { SOURCE_SETTINGS } from "../../profile/common.js";
import { exitCodeOf, nextStepOf } from "../../shell/failure.js";
import { type Io, write } from "../../shell/io.js";
import { plainText } from "../../shell/text.js";
import { withConnection } from "../connection.js";
import type { SessionFlags } from "./stored.js";

type Step = Health["steps"][number];

const STEPS = view<Step>("steps", ["name", "status"]);
const OWN_STEPS = ["config", "store", "codes", "broker"] as const;

/** Our own steps, and then the client's. Each builds on those before it. */
async function examine(flags: SessionFlags, io: Io): Promise<Health> {
  const steps: Step[] = [];
  try {
    return await withConnection(flags, io, async ({ broker, options, profile, signal }) => {
      steps.push({ name: "config", status: "ok" });
      await broker.session.status();
      steps.push({ name: "store", status: "ok" });
      const source = SOURCE_SETTINGS.some(({ key }) => profile.values.has(key)) ? options.otp : undefined;
      if (source) await checkSource(source, { signal, timeoutMs: 30_000 });
      steps.push({ name: "codes", status: source ? "ok" : "skipped" });
      const health = await broker.health({ signal });
      return { ...health, steps: [...steps, ...health.steps] };
    });
  } catch (error) {
    if (!isBrokerError(error) || ["aborted", "invalid_argument"].includes(error.code)) throw error;
    const [step = "broker", ...later] = OWN_STEPS.slice(steps.length);
    steps.push({ name: step, status: "failed" }, ...later.map((name): Step => ({ name, status: "skipped" })));
    return {
      ok: false,
      steps,
      diagnosis: { step, code: error.code, message: error.message, nextStep: error.nextStep },
    };
  }
}

export async function doctor(flags: SessionFlags, io: Io): Promise<void> {
  const printer = new Printer(STEPS, flags, io);
  const { ok, steps, diagnosis: found } = await examine(flags, io);
  const diagnosis = found && { ...found, nextStep: nextStepOf(found) };
  if (diagnosis) io.exitCode = exitCodeOf(diagnosis.code);
  if (printer.format === "json")
    return printer.json({ ok, steps: steps.map((step) => printer.jsonOf(step)), diagnosis });
  await printer.list(steps);
  const verdict = diagnosis ? [`${diagnosis.step} failed: ${diagnosis.message}`, diagnosis.nextStep] : ["All is well."];
  await write(printer.format === "table" ? io.stdout : io.stderr, `\n${verdict.map(plainText).join("\n")}\n`);
}
