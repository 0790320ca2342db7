import { BrokerError, isBrokerError } from "brokerline";
import { cellText } from "../../output/cells.js";
import { configError } from "../../profile/errors.js";
import { type Setting, shownValue, type Value } from "../../profile/setting.js";
import { readTextFile } from "../../profile/text-file.js";
import { parseValue } from "../../profile/value.js";
import type { Io } from "../../shell/io.js";
import { Prompter } from "../../shell/prompter.js";
import { plainText } from "../../shell/text.js";

function questionFor(setting: Setting, current: Value | undefined): string {
  const { about, choices, type, secret, required } = setting;
  const form = choices?.join(", ") ?? (type === "boolean" ? "y/n" : type === "list" ? "with commas" : undefined);
  const notes = [form, secret && "not shown", !required && current === undefined && "optional"].filter(Boolean);
  const kept = typeof current === "boolean" ? (current ? "y" : "n") : current && cellText(shownValue(setting, current));
  return plainText(`${about}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}${kept ? ` [${kept}]` : ""}: `);
}

/** Asks for settings. A person may try again after a wrong answer; piped answers would slip a line, so they fail. */
export class Interview {
  readonly prompter: Prompter;
  readonly #io: Io;

  constructor(io: Io) {
    this.prompter = new Prompter(io);
    this.#io = io;
  }

  say(text: string): void {
    if (this.prompter.isInteractive) this.#io.stderr.write(`${text}\n`);
  }

  async untilSound<Result>(attempt: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (!this.prompter.isInteractive || !isBrokerError(error, "invalid_config")) throw error;
        this.say(`  ${plainText(error.message)}.`);
      }
    }
  }

  /** An empty answer keeps `current`, and `-` clears it. */
  ask(setting: Setting, current?: Value): Promise<Value | undefined> {
    return this.untilSound(async () => {
      const answer = await this.prompter.ask(questionFor(setting, current), { secret: setting.secret });
      if (answer === undefined && this.prompter.isInteractive) throw new BrokerError("aborted", "Nothing was saved");
      const value = !answer?.trim()
        ? current
        : answer === "-"
          ? undefined
          : parseValue(setting, answer, setting.key, this.#io.cwd);
      if (value === undefined && setting.required) throw configError(`${setting.key} is needed`, "Nothing was saved.");
      if (value && setting.type === "file" && readTextFile(String(value)) === undefined) {
        throw configError(`There is no file ${value}`, "Nothing was saved.");
      }
      return value;
    });
  }
}
