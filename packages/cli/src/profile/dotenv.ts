import { configError } from "./errors.js";

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*=(.*)$/s;
const QUOTED = /^(?:'([^']*)'|"((?:[^"\\]|\\.)*)"|`([^`]*)`)[^\S\n]*(?:#[^\n]*)?(?=\n|$)/s;
const OURS = /^\s*(?:export\s+)?BROKERLINE_/i;

/**
 * Reads Brokerline's variables from the text of an env file. Nothing is interpolated. Other programs' lines are passed
 * over, whatever their form. An error names a line and never shows it.
 */
export function parseDotenv(text: string, file: string): Map<string, string> {
  const variables = new Map<string, string>();
  let offset = 0;
  let resumeAt = 0;
  for (const [index, line] of text.split("\n").entries()) {
    const start = offset;
    offset += line.length + 1;
    if (start < resumeAt) continue;
    const refuse = (problem: string): never => {
      throw configError(`${file}, line ${index + 1}: ${problem}`, "Write NAME=value, NAME='value' or NAME=\"value\".");
    };
    const [, name, rest = ""] = ASSIGNMENT.exec(line) ?? [];
    const written = rest.trimStart();
    const opensQuote = /^['"`]/.test(written);
    const valueAt = start + line.length - written.length;
    const quoted = opensQuote ? QUOTED.exec(text.slice(valueAt)) : null;
    // A quote that was left open must not swallow the settings below it.
    const isSound =
      quoted &&
      !quoted[0]
        .split("\n")
        .slice(1)
        .some((inner) => OURS.test(inner));
    if (isSound) resumeAt = valueAt + quoted[0].length;
    if (!OURS.test(line)) continue;
    if (name === undefined) return refuse("this is not an assignment");
    if (opensQuote && !isSound) refuse(`the quotes of ${name} do not enclose its whole value`);
    if (/^[‘“„]/.test(written)) refuse(`${name} opens with a typographic quote`);
    const value = quoted ? (quoted[1] ?? quoted[3] ?? quoted[2]?.replace(/\\(["\\])/g, "$1")) : withoutComment(rest);
    variables.set(name.toUpperCase(), value ?? "");
  }
  return variables;
}

/** Only a `#` after a blank opens a comment, so `a#b` and `#b` are whole values. */
function withoutComment(text: string): string {
  const comment = text.search(/\s#/);
  return (comment < 0 ? text : text.slice(0, comment)).trim();
}
