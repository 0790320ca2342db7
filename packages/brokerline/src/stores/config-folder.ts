import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/** Where Brokerline keeps its files: `BROKERLINE_CONFIG_DIR`, or else the platform's folder for settings. */
export function configFolder(): string {
  const { BROKERLINE_CONFIG_DIR: chosen, XDG_CONFIG_HOME: xdg, LOCALAPPDATA: local } = process.env;
  if (chosen) return absolutePath(chosen);
  if (process.platform === "win32") return join(local || join(homedir(), "AppData", "Local"), "brokerline");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "brokerline");
  return join(xdg && isAbsolute(xdg) ? xdg : join(homedir(), ".config"), "brokerline");
}

/** Env files and service definitions leave `~` unexpanded. */
export function absolutePath(path: string): string {
  return resolve(path.replace(/^~(?=$|[\\/])/, () => homedir()));
}
