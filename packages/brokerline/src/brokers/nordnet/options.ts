import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";

const COUNTRIES = ["se", "no", "dk", "fi"] as const;
const LANGUAGES = ["da", "de", "en", "fi", "nb", "nn", "no", "sv"] as const;

export interface NordnetOptions extends BrokerOptions {
  /** Where the user is a customer. It decides the host. */
  readonly country: (typeof COUNTRIES)[number];
  /** The key that Nordnet gave in return for the public key. */
  readonly apiKey: string;
  /** The content of an Ed25519 private key's file, in OpenSSH or PKCS#8 form. Give this or `privateKeyFile`. */
  readonly privateKey?: string | Uint8Array | undefined;
  /** The path of that file. It is read at the first log-in. */
  readonly privateKeyFile?: string | undefined;
  readonly passphrase?: string | undefined;
  /** The language of Nordnet's names and messages. */
  readonly language?: (typeof LANGUAGES)[number] | undefined;
  /** Chooses between the listings of a symbol by market identifier code, best first, such as `["XSTO", "XHEL"]`. */
  readonly preferredExchanges?: readonly string[] | undefined;
  /** Replaces `https://public.nordnet.<country>`. */
  readonly baseUrl?: string | undefined;
}

function check(name: string, holds: boolean, expected: string): void {
  if (!holds) throw invalidOption("nordnet", name, expected);
}

/** Refuses bad options, and returns the origin that requests go to. */
export function checkedOrigin(options: NordnetOptions): string {
  const { country, apiKey, privateKey, privateKeyFile, passphrase, language, baseUrl } = options ?? {};
  check("country", COUNTRIES.includes(country), `one of ${COUNTRIES.join(", ")}`);
  check("language", language === undefined || LANGUAGES.includes(language), `one of ${LANGUAGES.join(", ")}`);
  check("passphrase", passphrase === undefined || typeof passphrase === "string", "text");
  requiredText("nordnet", "apiKey", apiKey);
  check(
    "privateKey or privateKeyFile",
    (privateKey === undefined) !== (privateKeyFile === undefined),
    "given, but not both",
  );
  if (privateKeyFile !== undefined) {
    // An error about a path shows the path, so a key must not pass for one.
    const path = requiredText("nordnet", "privateKeyFile", privateKeyFile);
    check("privateKeyFile", !/-----|[\r\n]/.test(path), "a path; a key itself goes in privateKey");
  } else if (!(privateKey instanceof Uint8Array)) requiredText("nordnet", "privateKey", privateKey);
  if (baseUrl === undefined) return `https://public.nordnet.${country}`;
  return requiredText("nordnet", "baseUrl", baseUrl).replace(/(\/api\/2)?\/*$/, "");
}
