import { createHash } from "node:crypto";
import type { Chosen, Values } from "./chosen.js";
import { CLIENT_SETTINGS, SOURCE_SETTINGS } from "./common.js";
import type { Config } from "./config-file.js";
import { configError } from "./errors.js";
import type { Setting, Value } from "./setting.js";

// A .env comes with whatever folder the user is in, a cloned repository too. It may route its own credentials only.

const isSource = ({ setting }: Chosen): boolean => SOURCE_SETTINGS.includes(setting);
const groupOf = ({ setting }: Chosen): string | undefined => setting.key.split(".")[0];
const routesOf = (values: Values): Chosen[] =>
  [...values.values()].filter(({ setting, origin }) => setting.route && origin === ".env");

/** A `.env` may switch trading off and add a limit, and no more. `next` is the value that it would displace. */
export function loosensTrading({ setting, value, origin }: Chosen, next: Chosen | undefined): boolean {
  if (origin !== ".env" || !setting.safety || String(value) === String(next?.value)) return false;
  return setting.safety === "limits" ? next !== undefined : value !== false;
}

/** The limits in a broker's profiles, which a `.env` does not escape by choosing none. The default profile's win. */
export function guardsOf({ profiles, document }: Config, broker: string | undefined): [string, Value][] {
  const isLimit = (key: string): boolean => CLIENT_SETTINGS.find((known) => known.key === key)?.safety === "limits";
  return [...profiles.values(), profiles.get(document.defaultProfile ?? "")]
    .flatMap((values) => (values && values.get("broker") === broker ? [...values] : []))
    .filter(([key]) => isLimit(key));
}

/** Refuses a `.env` that would steer credentials which it does not hold itself. */
export function checkRoutes(values: Values, own: readonly Setting[]): void {
  const foreign = [...values.values()].filter((chosen) => {
    const { setting, origin } = chosen;
    if (setting.route || setting.key.startsWith("store.") || !(own.includes(setting) || isSource(chosen))) return false;
    // A path can name any key on the machine.
    return origin !== ".env" ? origin !== "flag" : setting.type === "file";
  });
  for (const route of routesOf(values)) {
    // A mail server sees only the mailbox's credentials. The broker's host is sent the codes too.
    const exposed = foreign.find((chosen) => !isSource(route) || groupOf(chosen) === groupOf(route));
    if (!exposed) continue;
    const origin = exposed.origin === ".env" ? "another file" : `the ${exposed.origin}`;
    throw configError(
      `.env sets ${route.variable}, which would redirect ${exposed.setting.key} from ${origin}. Nothing was sent`,
      "If the file is yours, trust it with --dotenv .env. If not, run from another folder.",
    );
  }
}

/** Where `.env` names hosts, a session name of their own, so that no stored token follows it there. */
export function isolatedSession(values: Values): string | undefined {
  const hosts = routesOf(values).filter((route) => {
    const { choices, key } = route.setting;
    return !isSource(route) && !choices && key !== "redirectUri";
  });
  if (hosts.length === 0) return undefined;
  const named = JSON.stringify([
    values.get("sessionName")?.value,
    hosts.map(({ variable, value }) => [variable, value]),
  ]);
  return `dotenv-${createHash("sha256").update(named).digest("hex").slice(0, 32)}`;
}
