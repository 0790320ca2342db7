import { BrokerError, isBrokerError, messageOf } from "../core/errors.js";

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && codes.includes((error as NodeJS.ErrnoException).code ?? "");
}

/** Reports a failure of `action` as `store_unavailable`. The cause is dropped: a driver's error may hold the value. */
export async function orUnavailable<T>(store: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (isBrokerError(error)) throw error;
    throw new BrokerError("store_unavailable", `${store} failed: ${messageOf(error)}`);
  }
}

export async function loadOptional<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    throw new BrokerError("missing_dependency", `This store needs the package ${name}: npm install ${name}`, { cause });
  }
}

/** A misspelt option would otherwise put tokens, or their key, where the user does not expect them. */
export function checkOptions(store: string, options: object, types: Readonly<Record<string, string>>): void {
  const known = Object.keys(types).join(", ");
  if (typeof options !== "object" || options === null) {
    throw new BrokerError("invalid_config", `${store} takes an object of options: ${known}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      throw new BrokerError("invalid_config", `${store} has no option ${JSON.stringify(name)}. It has: ${known}`);
    }
    if (value !== undefined && (value === "" || value === null || !types[name]?.split(" or ").includes(typeof value))) {
      throw new BrokerError("invalid_config", `\`${name}\` of ${store} is empty or not of type ${types[name]}`);
    }
  }
}
