import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { absolutePath } from "../stores/config-folder.js";

export interface CacheOptions {
  readonly cacheDir?: string | false | undefined;
  readonly fetch?: unknown;
  readonly clock?: unknown;
}

function platformFolder(): string {
  const { XDG_CACHE_HOME: xdg, LOCALAPPDATA: local } = process.env;
  if (process.platform === "win32") return join(local || join(homedir(), "AppData", "Local"), "brokerline", "cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "brokerline");
  return join(xdg && isAbsolute(xdg) ? xdg : join(homedir(), ".cache"), "brokerline");
}

/** Where a client keeps what it could download again, or `undefined` for nowhere. */
export function cacheFolder({ cacheDir, fetch, clock }: CacheOptions): string | undefined {
  if (cacheDir === false) return undefined;
  const { BROKERLINE_CACHE_DIR: chosen, BROKERLINE_CONFIG_DIR: config } = process.env;
  const named = cacheDir || chosen || (config && join(config, "cache"));
  if (named) return absolutePath(named);
  // These are the marks of a test, whose made-up ids a live client must never read.
  return fetch || clock ? undefined : platformFolder();
}
