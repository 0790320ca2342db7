import { createInterface } from "node:readline";
import { raceAbort } from "../core/abort.js";
import { tidy } from "./extract/normalize.js";
import { unavailable } from "./failure.js";
import type { OtpSource } from "./source.js";

export interface PromptOptions {
  /** By default it names the broker and the prefix. */
  readonly question?: string | undefined;
  /** Standard input by default, which must then be a terminal. */
  readonly input?: NodeJS.ReadableStream | undefined;
  /** Standard error by default. */
  readonly output?: NodeJS.WritableStream | undefined;
}

/** Asks the person at the terminal. With no terminal it fails at arming, before a code is sent for nothing. */
export function prompt(options: PromptOptions = {}): OtpSource {
  return {
    async arm(request) {
      if (!options.input && !process.stdin.isTTY) throw unavailable("There is no terminal to ask for the code", false);
      const { input = process.stdin, output = process.stderr } = options;
      if (!input.readable) throw unavailable("The input has ended, so no code can be typed", false);
      let close = (): void => {};
      return {
        async wait({ prefix = request.prefix } = {}) {
          const lead = prefix ? `${prefix.replace(/\p{Cc}/gu, "")}-` : "";
          // Not in terminal mode: the terminal itself edits the line, and Ctrl+C still ends the program.
          const lines = createInterface({ input, terminal: false });
          close = () => lines.close();
          const ask = (): unknown => output.write(options.question ?? `One-time code for ${request.broker}: ${lead}`);
          const answer = new Promise<string>((resolve, reject) => {
            lines.on("line", (line) => {
              const typed = tidy(line);
              const code = (typed.startsWith(lead) ? typed.slice(lead.length) : typed).replace(/[ -]/g, "");
              if (code) resolve(code);
              else ask();
            });
            lines.on("close", () => reject(unavailable("The input ended before a code was typed", false)));
          });
          ask();
          return raceAbort(answer, request.signal).finally(close);
        },
        close: () => close(),
      };
    },
  };
}
