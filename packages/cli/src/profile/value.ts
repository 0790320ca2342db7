import { homedir } from "node:os";
import { resolve } from "node:path";
import { configError } from "./errors.js";
import type { Setting, Value } from "./setting.js";

const BOOLEANS = new Map([
  ...["true", "yes", "y", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "n", "off", "0"].map((word) => [word, false] as const),
]);

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

/** Checks a value from any origin. `name` says where it stands, and paths are relative to `folder`. */
export function parseValue(setting: Setting, given: unknown, name: string, folder: string): Value {
  // The value is never shown: it may be a secret in the wrong place.
  const refuse = (expected: string): never => {
    throw configError(`${name} must be ${expected}`);
  };
  if (String(given).includes("\ufffd")) refuse("saved as UTF-8 or UTF-16");
  const word = typeof given === "object" ? "" : String(given).trim();
  switch (setting.type) {
    case "boolean":
      return BOOLEANS.get(word.toLowerCase()) ?? refuse("true or false");
    case "number":
      return /^\d{1,15}$/.test(word) ? Number(word) : refuse("a whole number");
    case "decimal":
      return /^\d+(\.\d+)?$/.test(word) ? word : refuse("a number such as 2500.50");
    case "time":
      return /^\d{4}-\d\d-\d\d/.test(word) && Date.parse(word) > 0 ? word : refuse("a time such as 2026-01-31T09:30Z");
    case "list": {
      const items = typeof given === "string" ? given.split(",") : given;
      return isTextList(items) ? items.map((item) => item.trim()).filter(Boolean) : refuse("a list of texts");
    }
  }
  // As a JSON number, a PIN would lose its leading zeros and a long id its last digits.
  if (typeof given !== "string" && !Number.isSafeInteger(given)) refuse("a text, in quotes");
  if (setting.type === "file") {
    if (/-----|\n/.test(word)) refuse("the path of a file, not its content");
    return resolve(
      folder,
      word.replace(/^~(?=$|[\\/])/, () => homedir()),
    );
  }
  if (!setting.choices) return setting.secret ? String(given) : word;
  const choice = setting.choices.find((known) => known.toLowerCase() === word.toLowerCase());
  return choice ?? refuse(`one of ${setting.choices.join(", ")}`);
}
