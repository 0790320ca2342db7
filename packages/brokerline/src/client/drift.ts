import { callDetached } from "../core/callback.js";
import type { Context } from "../core/context.js";
import { messageOf } from "../core/errors.js";
import type { ValidationSettings } from "../http/validation.js";
import type { BrokerOptions } from "./options.js";

/** Tells the logger and the hook, or the process where there is neither. */
export function driftReporter(context: Context, options: BrokerOptions): ValidationSettings["onDrift"] {
  return (report, summary) => {
    context.logger.warn(summary);
    if (!options.logger && !options.onDrift && options.validate !== "strict") {
      process.emitWarning(summary, { type: "BrokerlineDriftWarning" });
    }
    callDetached(
      () => options.onDrift?.(report),
      (error) => context.logger.error("The onDrift hook failed", { error: messageOf(error) }),
    );
  };
}
