import { type Command, Option } from "commander";
import type { OperationFilter } from "../generate/filter.js";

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

export interface FilterOptions {
  tag?: string[];
  path?: string[];
  excludeTag?: string[];
  excludePath?: string[];
}

export function withFilterOptions(command: Command): Command {
  return command
    .addOption(repeatable("--tag <tag>", "keep the operations with this tag"))
    .addOption(repeatable("--path <path>", "keep the operations at or below this path"))
    .addOption(repeatable("--exclude-tag <tag>", "leave out the operations with this tag"))
    .addOption(repeatable("--exclude-path <path>", "leave out the operations at or below this path"));
}

export function filterOf({ tag, path, excludeTag, excludePath }: FilterOptions): OperationFilter | undefined {
  return (
    (tag ?? path ?? excludeTag ?? excludePath) && {
      tags: tag,
      paths: path,
      excludeTags: excludeTag,
      excludePaths: excludePath,
    }
  );
}
