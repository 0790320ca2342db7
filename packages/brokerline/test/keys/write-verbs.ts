import { brokers } from "brokerline/brokers";
import { TRAITS } from "../contract/traits.js";
import { SHARED } from "./write-arguments.js";

export const writeVerbsOf = (name) => ({ ...SHARED, ...TRAITS.get(name)?.writes });

/** These make no order, and have no look-up. */
export const LEFT_UNKNOWN = /Alert$|Totp$|^(pause|resume)SmartOrder$|^convertPosition$/;

const COMMON = /^(stream|preview|describe)|^(connect|health|logout|close|authorize|beginAuthorization)$/;

/** Whether a function of a client is known not to write. A broker's own verbs are in its traits, as reads or writes. */
export function isNoWrite(name, verb) {
  const { verbs } = brokers.find(({ definition }) => definition.name === name).definition.capabilities;
  return COMMON.test(verb) || ([...verbs, ...(TRAITS.get(name)?.reads ?? [])].includes(verb) && !(verb in SHARED));
}
