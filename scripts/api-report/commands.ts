import type { Argument, Command, Option } from "commander";

function traitsOf(input: Argument | Option): string {
  const traits = [
    "mandatory" in input && input.mandatory && "required",
    "envVar" in input && input.envVar && `or $${input.envVar}`,
    input.argChoices && `one of ${input.argChoices.join(", ")}`,
    input.defaultValue !== undefined && `default ${JSON.stringify(input.defaultValue)}`,
  ].filter(Boolean);
  return traits.length > 0 ? ` (${traits.join("; ")})` : "";
}

function argumentLine(argument: Argument): string {
  const name = argument.name() + (argument.variadic ? "..." : "");
  return (argument.required ? `<${name}>` : `[${name}]`) + traitsOf(argument);
}

/** A block for a command and for each one below it. Help texts are no promise, and are left out. */
export function commandBlocks(command: Command, parents: string[] = []): string[] {
  const path = [...parents, command.name()];
  const lines = [
    path.join(" "),
    ...command.aliases().map((alias) => `alias ${alias}`),
    ...command.registeredArguments.map(argumentLine),
    ...command.options.map((option) => option.flags + traitsOf(option)).sort(),
  ];
  return [lines.join("\n  "), ...command.commands.flatMap((child) => commandBlocks(child, path)).sort()];
}
