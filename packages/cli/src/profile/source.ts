import { BrokerError } from "brokerline";
import { type EmailOptions, gmail, imap, ntfy, type OtpSource, totp } from "brokerline/otp";
import type { Values } from "./chosen.js";
import { SOURCE_NAMES, SOURCE_SETTINGS, type SourceName } from "./common.js";
import { configError } from "./errors.js";
import { optionsOf } from "./nest.js";
import { variableOf } from "./setting.js";

type Fields = Readonly<Record<string, unknown>>;

/** Each source's factory, and the fields that it needs of those given. */
const SOURCES: Record<SourceName, { needs(given: Fields): string[]; make(options: never): OtpSource }> = {
  imap: { needs: ({ accessToken }) => ["host", "user", ...(accessToken ? [] : ["password"])], make: imap },
  gmail: { needs: ({ accessToken }) => (accessToken ? [] : ["clientId", "clientSecret", "refreshToken"]), make: gmail },
  ntfy: {
    needs: () => ["topic"],
    make: ({ url, ...options }: { url?: string; topic: string }) => ntfy({ ...options, baseUrl: url }),
  },
  totp: { needs: () => ["secret"], make: ({ secret }: { secret: string }) => totp(secret) },
};

function onlySource(options: Fields): SourceName {
  const configured = SOURCE_NAMES.filter((name) => options[name]);
  const [only, another] = configured;
  if (only && !another) return only;
  if (only)
    throw configError(`The settings name ${configured.join(" and ")}`, "Choose one with otp.source or --source.");
  throw new BrokerError("otp_unavailable", "The settings name no source of one-time codes", {
    nextStep: "`brokerline otp wait --help` lists the variables.",
  });
}

export function sourceOf(values: Values, wanted?: SourceName, filters: EmailOptions = {}): OtpSource {
  const options = optionsOf(values, SOURCE_SETTINGS);
  const name = wanted ?? (values.get("otp.source")?.value as SourceName | undefined) ?? onlySource(options);
  const given = (options[name] ?? {}) as Fields;
  const missing = SOURCES[name].needs(given).find((field) => given[field] === undefined);
  if (missing) throw configError(`${variableOf(missing, name)} is not set, nor ${name}.${missing} in the profile`);
  const { source: _source, ...common } = (options.otp ?? {}) as Fields;
  return SOURCES[name].make({ ...common, ...filters, ...given } as never);
}
