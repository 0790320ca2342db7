import { Option } from "commander";

/** An option that may be given several times, and then holds a list. */
export function repeatable(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`).argParser((value, values?: string[]) => [
    ...(values ?? []),
    value,
  ]);
}

export const overlayOption = (): Option => repeatable("--overlay <file>", "apply an OpenAPI Overlay");
export const networkOption = (): Option =>
  new Option("--allow-network", "follow references to http and https addresses");
export const rootOption = (): Option =>
  new Option("--root <dir>", "the folder within which references may lead to other files");
export const changesOption = (): Option => new Option("--changes", "list what the normalizer changed");
export const configOption = (): Option =>
  new Option("--config <file>", "the config file, in place of brokerline-codegen.json");
