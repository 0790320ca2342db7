import type { BrokerDefinition } from "../../packages/brokerline/src/client/definition.js";
import type { Setting } from "../../packages/brokerline/src/client/settings.js";
import { BROKER, COMMON_SETTINGS } from "../../packages/cli/src/profile/common.js";
import { variableOf } from "../../packages/cli/src/profile/setting.js";

const row = (cells: readonly (string | undefined)[]): string => `| ${cells.join(" | ")} |`.replace(/ +/g, " ");

/** The README's table: a column for each broker, and a row for each verb, order type and time in force. */
export function capabilityTable(definitions: readonly BrokerDefinition[]): string {
  const all = definitions.map(({ capabilities }) => capabilities);
  const rows = (kind: "verbs" | "orderTypes" | "timesInForce", label: (item: string) => string): string[] =>
    [...new Set(all.flatMap<string>((each) => each[kind]))].map((item) =>
      row([label(item), ...all.map((each) => (each[kind].some((listed) => listed === item) ? "✓" : ""))]),
    );
  return [
    row(["", ...definitions.map(({ name, title, shortTitle }) => `[${shortTitle ?? title}](docs/brokers/${name}.md)`)]),
    row(["---", ...all.map(() => ":---:")]),
    ...rows("verbs", (verb) => `\`${verb}\``),
    ...rows("orderTypes", (type) => `Type \`${type}\``),
    ...rows("timesInForce", (time) => `In force \`${time}\``),
  ].join("\n");
}

function settingsSection(title: string, settings: readonly Setting[], broker?: string): string {
  const rows = settings.map(({ key, about, type, choices, required, unless, secret, route }) => {
    const notes = [
      choices?.join(", ") ?? type,
      required && (unless ? `required without \`${unless}\`` : "required"),
      secret && "secret",
      route && "route",
    ];
    const meaning = about.replace(/\w+:\/\/\S+/g, "`$&`");
    return row([`\`${key}\``, `\`${variableOf(key, broker)}\``, meaning, notes.filter(Boolean).join("; ")]);
  });
  return [`## ${title}\n`, "| Setting | Variable | Meaning | Notes |", "| --- | --- | --- | --- |", ...rows].join("\n");
}

/** The sections of the page on the CLI's settings. */
export function settingsTables(definitions: readonly BrokerDefinition[]): string {
  const choices = definitions.map(({ name }) => name);
  const common = COMMON_SETTINGS.map((setting) => (setting === BROKER ? { ...setting, choices } : setting));
  const sections = definitions.map(({ name, title, settings }) => settingsSection(title, settings, name));
  return [settingsSection("Every broker", common), ...sections].join("\n\n");
}
