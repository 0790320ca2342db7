import { randomBytes } from "node:crypto";
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { configFolder } from "brokerline";
import { configError } from "../../profile/errors.js";
import { readTextFile } from "../../profile/text-file.js";
import { warn } from "../../shell/failure.js";
import type { Io } from "../../shell/io.js";

export interface Token {
  readonly token: string;
  /** Absent when the token comes from the environment. */
  readonly tokenFile?: string;
}

function generate(file: string): string {
  const token = randomBytes(32).toString("base64url");
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(file, `${token}\n`, { flag: "wx", mode: 0o600 });
    return token;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw configError(
      `${file} cannot be written: ${code}`,
      "Name another --token-file, or set BROKERLINE_SIDECAR_TOKEN.",
    );
  }
}

/** From the file named, else the environment, else the default file. Never from a flag, which other users can see. */
export function findToken(named: string | undefined, io: Io): Token {
  const fromEnvironment = process.env.BROKERLINE_SIDECAR_TOKEN?.trim();
  if (named === undefined && fromEnvironment) return { token: fromEnvironment };
  const tokenFile = resolve(io.cwd, named ?? join(configFolder(), "sidecar.token"));
  const text = readTextFile(tokenFile);
  if (text === undefined) return { token: generate(tokenFile), tokenFile };
  if (process.platform !== "win32" && statSync(tokenFile).mode & 0o044) {
    warn(io, `Other users can read the token in ${tokenFile}. Give the file mode 600.`);
  }
  if (!/^[!-~]{16,1024}$/.test(text.trim())) {
    throw configError(
      "The sidecar's token must be 16 to 1,024 visible ASCII characters, without spaces",
      `Put the token alone in ${tokenFile}, or remove the file to have one made.`,
    );
  }
  return { token: text.trim(), tokenFile };
}
