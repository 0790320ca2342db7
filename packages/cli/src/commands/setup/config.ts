import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { view } from "../../output/views.js";
import { BROKER } from "../../profile/common.js";
import { readConfig, settingsOf } from "../../profile/config-file.js";
import type { BrokerFlags } from "../../profile/flags.js";
import { resolveProfile, variableFor } from "../../profile/resolve.js";
import { shownValue } from "../../profile/setting.js";
import type { Io } from "../../shell/io.js";

interface ConfigFlags extends BrokerFlags, OutputFlags {
  readonly all?: boolean;
  readonly profiles?: boolean;
}

type Row = Record<string, unknown>;

function listProfiles(flags: ConfigFlags, io: Io): Promise<void> {
  const { profiles, document, path } = readConfig();
  const rows = [...profiles].map(([profile, values]) => ({
    profile,
    broker: values.get("broker"),
    trading: values.get("trading") ?? false,
    default: profile === document.defaultProfile,
    file: path,
  }));
  return new Printer(view<Row>("profiles", ["profile", "broker", "trading", "default", "file"]), flags, io).list(rows);
}

export async function config(flags: ConfigFlags, io: Io): Promise<void> {
  if (flags.profiles) return listProfiles(flags, io);
  const columns = flags.all
    ? view<Row>("settings", ["setting", "value", "variable", "about"], ["origin"])
    : view<Row>("settings", ["setting", "value", "origin"], ["variable", "about"]);
  const printer = new Printer(columns, flags, io);
  const { name, broker, values } = resolveProfile(flags, io);
  const rows = settingsOf(broker).flatMap((setting): Row[] => {
    const chosen = values.get(setting.key);
    if (!chosen && !flags.all && setting !== BROKER) return [];
    const value = setting === BROKER ? broker : chosen && shownValue(setting, chosen.value);
    return [
      {
        setting: setting.key,
        value,
        origin: chosen?.origin,
        variable: variableFor(setting, broker),
        about: setting.about,
      },
    ];
  });
  await printer.list(
    name === undefined ? rows : [{ setting: "profile", value: name, origin: readConfig().path }, ...rows],
  );
}
