export type SettingValue = string | number | boolean | readonly string[];

/** One thing that a profile of the CLI can set. The factory gets it as the option of the same name. */
export interface Setting {
  /** Its path in a profile of the config file, such as `oauth1.consumerKey`. It gives the variable's name too. */
  readonly key: string;
  /** A few words, for `init`'s question and the manual. */
  readonly about: string;
  /** Default: text. A `file` is a path. */
  readonly type?: "boolean" | "number" | "decimal" | "list" | "time" | "file";
  readonly choices?: readonly string[];
  /** It is never shown, and never taken from a command line. */
  readonly secret?: boolean;
  readonly required?: boolean;
  /** Another setting that can take the place of a required one. */
  readonly unless?: string;
  /** It decides where credentials are sent, or who is believed there. Mark every URL, so that a `.env` cannot misuse it. */
  readonly route?: boolean;
  /** What setting it does to trading. A `.env` may only add a limit. */
  readonly safety?: "loosens" | "limits";
  /** `init` asks for it: always, or for the log-in method that is named. Required settings are always asked. */
  readonly ask?: true | string;
  /** The factory's option that gets the content of a `file`. Without it, the factory gets the path. */
  readonly contentAs?: string;
  /** Where the factory takes the value in another form. */
  readonly toOption?: (value: SettingValue) => unknown;
}

/** Settings that many brokers have, and that mean the same at each. */
export const commonSettings: Readonly<Record<"baseUrl" | "environment" | "preferredExchanges", Setting>> = {
  baseUrl: { key: "baseUrl", about: "Replaces the broker's host", route: true },
  environment: { key: "environment", about: "Environment", choices: ["live", "demo"], route: true, ask: true },
  preferredExchanges: { key: "preferredExchanges", about: "Exchanges to prefer, best first", type: "list" },
};
