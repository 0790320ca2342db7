import type { BrokerDefinition } from "../client/definition.js";
import { invalidOption, requiredText } from "../client/options.js";
import type { Setting } from "../client/settings.js";
import { BrokerError } from "../core/errors.js";

function optionAt(options: unknown, path: string): unknown {
  return path.split(".").reduce((holder, field) => (holder as Record<string, unknown> | undefined)?.[field], options);
}

/** Holds a factory's options to the definition's settings, and returns the values of the secret ones. */
export function checkSettings({ name, settings }: BrokerDefinition, options: object): string[] {
  const valueAt = ({ key, contentAs }: Setting): unknown => optionAt(options, contentAs ?? key);
  for (const setting of settings) {
    const { key, contentAs = key, type, choices, required, unless, toOption } = setting;
    const value = valueAt(setting);
    const isReplaced = settings.some((other) => other.key === unless && valueAt(other) !== undefined);
    if (value === undefined) {
      if (required && !isReplaced) throw invalidOption(name, contentAs, unless ? `given, or else ${unless}` : "given");
    } else if (toOption) continue;
    else if (choices && !choices.includes(value as string)) throw invalidOption(name, key, choices.join(" or "));
    else if (type === undefined) requiredText(name, key, value);
    else if (type === "boolean" && typeof value !== "boolean") throw invalidOption(name, key, "true or false");
    else if (type === "list" && !Array.isArray(value)) throw invalidOption(name, key, "a list");
  }
  return settings.flatMap((setting) => {
    const value = valueAt(setting);
    return (setting.secret || setting.contentAs) && typeof value === "string" ? value : [];
  });
}

/** The kit copies an object's own members, so it would lose the methods of a class, and only notice at their first use. */
export function checkPlain(broker: string, method: string, given: object): void {
  if (Object.getPrototypeOf(Object.getPrototypeOf(given) ?? given) === null) return;
  throw new BrokerError("invalid_config", `${broker}: the kit's ${method}() takes a plain object, not one of a class`);
}
