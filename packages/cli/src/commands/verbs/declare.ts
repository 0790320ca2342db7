import { listVerbs, type Verb, type VerbName } from "brokerline/model";
import type { VerbValues } from "brokerline/model/internal";
import type { Command } from "commander";
import type { Io } from "../../shell/io.js";
import { withExportFlags } from "../export/flags.js";
import { repeated, withCommonFlags, withWriteFlags } from "../flags.js";
import { asBracket, withExits } from "../order/groups.js";
import { parameterOf } from "./parameters.js";

/** What one command has beyond its verb's inputs. */
const ADDITIONS: Partial<Record<VerbName, (command: Command) => void>> = {
  transactions: withExportFlags,
  previewOrder: withExits,
  placeOrder: withExits,
  optionChain(command) {
    for (const argument of command.registeredArguments) argument.description = "the underlying";
    command.option("--expiries", "list the expiries in place of the contracts");
  },
};

const verbNamed = (name: VerbName): Verb => listVerbs().find((listed) => listed.name === name) as Verb;

function withConsent(command: Command): Command {
  return withWriteFlags(command)
    .option("-y, --yes", "do not ask for confirmation")
    .option("--answer <id>", "say yes to this question of the broker's, such as o163; repeatable", repeated);
}

/** Gives a verb's command its arguments, its flags and its action. */
export function declare(command: Command, name: VerbName, io: Io): void {
  const verb = verbNamed(name);
  const parameters = [
    ...verb.arguments.map((input) => parameterOf(input, "argument")),
    ...verb.options.map((input) => parameterOf(input, "flag")),
  ];
  withCommonFlags(command);
  for (const parameter of parameters) parameter.declare(command);
  if (verb.effect !== "read") withConsent(command);
  ADDITIONS[name]?.(command);

  command.action(async () => {
    const [words, flags] = [[...command.args], command.opts()];
    const values: VerbValues = Object.fromEntries(parameters.map(({ name, read }) => [name, read(words, flags)]));
    const act = verb.effect === "read" ? (await import("./read.js")).read : (await import("./write.js")).write;
    const bracket = asBracket(name, values, flags);
    await act(bracket ? verbNamed(bracket.name) : verb, bracket?.values ?? values, flags, io);
  });
}
