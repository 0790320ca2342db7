import type { Context } from "../core/context.js";
import { isBrokerError, messageOf } from "../core/errors.js";

/** For a look-up that only adds to rows, which are still worth having without it. */
export async function orWithout<T>({ logger }: Context, what: string, lookUp: Promise<T>): Promise<T | undefined> {
  try {
    return await lookUp;
  } catch (error) {
    if (isBrokerError(error, "aborted", "closed")) throw error;
    logger.warn(`${what} could not be read`, { error: messageOf(error) });
    return undefined;
  }
}
