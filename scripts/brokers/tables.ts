import type { BrokerDefinition } from "../../packages/brokerline/src/client/definition.js";
import type { Setting } from "../../packages/brokerline/src/client/settings.js";
import type { OrderKind } from "../../packages/brokerline/src/model/order.js";
import { verbTable } from "../../packages/brokerline/src/model/table.js";
import { BROKER, COMMON_SETTINGS } from "../../packages/cli/src/profile/common.js";
import { variableOf } from "../../packages/cli/src/profile/setting.js";

const row = (cells: readonly (string | undefined)[]): string => `| ${cells.join(" | ")} |`.replace(/ +/g, " ");

/** In the order of the table's rows. A trailing stop has its row among the types. */
const KINDS: Readonly<Record<Exclude<OrderKind, "trailing_stop">, string>> = {
  on_open: "On the open",
  on_close: "On the close",
  good_till_date: "Good till a date",
  extended_hours: "Extended hours",
  fractional: "Fractions",
  cash_amount: "An amount of cash",
};

/** The README's table: a column for each broker, and a row for each verb, and for each type and kind of order. */
export function capabilityTable(definitions: readonly BrokerDefinition[]): string {
  const all = definitions.map(({ capabilities }) => capabilities);
  type Listed = "verbs" | "orderTypes" | "timesInForce" | "orderKinds";
  const rows = (
    list: Listed,
    label: (item: string) => string,
    items = all.flatMap<string>((each) => each[list]),
  ): string[] =>
    [...new Set(items)]
      .map((item) => [label(item), ...all.map((each) => (each[list].some((listed) => listed === item) ? "✓" : ""))])
      .filter((cells) => cells.includes("✓"))
      .map(row);
  return [
    row(["", ...definitions.map(({ name, title, shortTitle }) => `[${shortTitle ?? title}](docs/brokers/${name}.md)`)]),
    row(["---", ...all.map(() => ":---:")]),
    ...rows("verbs", (verb) => `\`${verb}\``, Object.keys(verbTable)),
    ...rows("orderTypes", (type) => `Type \`${type}\``),
    ...rows("timesInForce", (time) => `In force \`${time}\``),
    ...rows("orderKinds", (kind) => KINDS[kind as keyof typeof KINDS], Object.keys(KINDS)),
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
