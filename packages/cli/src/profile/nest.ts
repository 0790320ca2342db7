import type { Chosen, Values } from "./chosen.js";
import { configError } from "./errors.js";
import { type Setting, setPath } from "./setting.js";
import { readTextFile } from "./text-file.js";

function optionValue({ setting, value }: Chosen): unknown {
  if (setting.toOption) return setting.toOption(value);
  if (setting.type === "time") return new Date(String(value));
  if (!setting.contentAs) return value;
  const content = readTextFile(String(value));
  if (content === undefined) throw configError(`${setting.key}: there is no file ${value}`);
  return content;
}

/** The values of `settings` as the library's nested options. */
export function optionsOf(values: Values, settings: readonly Setting[]): Record<string, unknown> {
  const options = {};
  for (const { key, contentAs } of settings) {
    const chosen = values.get(key);
    if (chosen) setPath(options, contentAs ?? key, optionValue(chosen));
  }
  return options;
}
