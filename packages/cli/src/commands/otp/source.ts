import { readFileSync } from "node:fs";
import { BrokerError } from "brokerline";
import { type EmailOptions, gmail, imap, ntfy, type OtpSource, totp } from "brokerline/otp";
import { SOURCE_NAMES, type SourceName, type WaitFlags } from "./flags.js";

/** Reads the variables of one source, by the part of their names that follows the source's. */
class Settings {
  readonly #prefix: string;

  constructor(name: SourceName) {
    this.#prefix = `BROKERLINE_${name.toUpperCase()}_`;
  }

  owns(variable: string): boolean {
    return variable.startsWith(this.#prefix);
  }

  get(name: string): string | undefined {
    return process.env[this.#prefix + name] || undefined;
  }

  need(name: string): string {
    return this.get(name) ?? this.refuse(name, "is not set");
  }

  /** A value that must have a form. */
  matching(name: string, form: RegExp, expected: string): string | undefined {
    const value = this.get(name);
    return value === undefined || form.test(value) ? value : this.refuse(name, `must be ${expected}`);
  }

  file(name: string): string | undefined {
    const path = this.get(name);
    try {
      return path && readFileSync(path, "utf8");
    } catch (error) {
      return this.refuse(name, `cannot be read: ${(error as Error).message}`);
    }
  }

  refuse(name: string, problem: string): never {
    throw new BrokerError("invalid_config", `${this.#prefix}${name} ${problem}`, {
      nextStep: "Correct the environment.",
    });
  }
}

const SOURCES: Record<SourceName, (settings: Settings, filters: EmailOptions) => OtpSource> = {
  imap(settings, filters) {
    const port = settings.matching("PORT", /^\d{1,5}$/, "a port number");
    const secure = settings.matching("SECURE", /^(true|false)$/, "true or false");
    const accessToken = settings.get("ACCESS_TOKEN");
    return imap({
      ...filters,
      host: settings.need("HOST"),
      port: port ? Number(port) : undefined,
      secure: secure ? secure === "true" : undefined,
      ca: settings.file("CA_FILE"),
      user: settings.need("USER"),
      ...(accessToken ? { accessToken } : { password: settings.need("PASSWORD") }),
      folders: settings.get("FOLDERS")?.split(/\s*,\s*/),
    });
  },
  gmail(settings, filters) {
    const accessToken = settings.get("ACCESS_TOKEN");
    if (accessToken) return gmail({ ...filters, accessToken });
    const [clientId, clientSecret] = [settings.need("CLIENT_ID"), settings.need("CLIENT_SECRET")];
    return gmail({ ...filters, clientId, clientSecret, refreshToken: settings.need("REFRESH_TOKEN") });
  },
  ntfy: (settings, filters) =>
    ntfy({
      ...filters,
      topic: settings.need("TOPIC"),
      baseUrl: settings.get("URL"),
      accessToken: settings.get("ACCESS_TOKEN"),
    }),
  totp: (settings) => totp(settings.need("SECRET")),
};

const sourceOf = (variable: string): SourceName | undefined =>
  SOURCE_NAMES.find((name) => new Settings(name).owns(variable));

function configuredSource(): SourceName {
  const configured = [
    ...new Set(Object.entries(process.env).flatMap(([variable, value]) => (value && sourceOf(variable)) || [])),
  ];
  const [only, another] = configured;
  if (only && !another) return only;
  if (only)
    throw new BrokerError("invalid_config", `The environment sets ${configured.join(" and ")}`, {
      nextStep: "Choose one with --source.",
    });
  throw new BrokerError("otp_unavailable", "The environment sets no source of one-time codes", {
    nextStep: "`brokerline otp wait --help` lists the variables.",
  });
}

/** Secrets come from the environment, since other users of a machine can read a command's flags. */
export function sourceFromEnvironment({ source, timeout: _, ...filters }: Partial<WaitFlags> = {}): OtpSource {
  const name = source ?? configuredSource();
  return SOURCES[name](new Settings(name), filters);
}

/** A program that is given one code has no need of the mailbox's password. */
export function environmentWithoutSources(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([variable]) => !sourceOf(variable)));
}
