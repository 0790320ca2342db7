import { memoryStore } from "brokerline";
import { type BrokerName, definitionOf } from "../../profile/brokers.js";
import type { Chosen } from "../../profile/chosen.js";
import { BROKER, CLIENT_SETTINGS, SOURCE_NAMES, SOURCE_SETTINGS } from "../../profile/common.js";
import { type Config, PROFILE_NAME, readConfig, saveProfile, settingsOf } from "../../profile/config-file.js";
import { configError } from "../../profile/errors.js";
import type { BrokerFlags } from "../../profile/flags.js";
import { createBroker } from "../../profile/open.js";
import { factoryOptions } from "../../profile/options.js";
import type { Setting, Value } from "../../profile/setting.js";
import { type Io, write } from "../../shell/io.js";
import { plainText } from "../../shell/text.js";
import { Interview } from "./interview.js";

type Answers = Map<string, Value>;

async function askEach(interview: Interview, settings: readonly Setting[], answers: Answers): Promise<void> {
  for (const setting of settings) {
    const value = await interview.ask(setting, answers.get(setting.key));
    if (value === undefined) answers.delete(setting.key);
    else answers.set(setting.key, value);
  }
}

/** Asks which way to go, and forgets what belongs to the others. */
async function askWay(
  interview: Interview,
  question: Setting,
  settings: readonly Setting[],
  answers: Answers,
): Promise<unknown> {
  const wayOf = ({ key, ask }: Setting): unknown =>
    question.choices?.find((way) => way === ask || key.startsWith(`${way}.`));
  const current = settings
    .filter(({ key }) => answers.has(key))
    .map(wayOf)
    .find(Boolean);
  const way = await interview.ask({ ...question, required: true }, String(current ?? question.choices?.[0]));
  if (way !== current) for (const setting of settings) if (wayOf(setting)) answers.delete(setting.key);
  return way;
}

async function askSettings(interview: Interview, broker: BrokerName, answers: Answers): Promise<void> {
  const { loginMethods: ways, settings, sendsCodes } = definitionOf(broker);
  const way =
    ways && (await askWay(interview, { key: "way", about: "Way of logging in", choices: ways }, settings, answers));
  await askEach(
    interview,
    settings.filter(
      ({ required, unless = "", ask }) => (required && !answers.has(unless)) || ask === true || (ask && ask === way),
    ),
    answers,
  );
  if (sendsCodes) {
    const question = { key: "source", about: "Where one-time codes come from", choices: ["prompt", ...SOURCE_NAMES] };
    const source = await askWay(interview, question, SOURCE_SETTINGS, answers);
    answers.delete("otp.source");
    await askEach(
      interview,
      SOURCE_SETTINGS.filter(({ ask }) => ask === source),
      answers,
    );
  }
  const common = (...keys: string[]): Setting[] => CLIENT_SETTINGS.filter(({ key }) => keys.includes(key));
  if (!answers.has("trading")) answers.set("trading", false);
  await askEach(interview, common("trading"), answers);
  if (answers.get("trading")) await askEach(interview, common("guards.maxValue", "guards.maxQuantity"), answers);
}

/** The broker's factory is the judge of its options, and does no I/O. */
async function check(name: string, broker: BrokerName, answers: Answers): Promise<void> {
  const values = new Map<string, Chosen>();
  for (const setting of settingsOf(broker)) {
    const value = answers.get(setting.key);
    if (value !== undefined) values.set(setting.key, { setting, value, variable: "", origin: "config file" });
  }
  const options = await factoryOptions({ name, broker, values, simulated: false });
  await (await createBroker(broker, { ...options, store: memoryStore() })).close();
}

async function askName(
  interview: Interview,
  { profiles }: Config,
  broker: BrokerName,
  given?: string,
): Promise<string> {
  const checked = (name: string): string => {
    const owner = profiles.get(name)?.get("broker") ?? broker;
    if (!PROFILE_NAME.test(name)) throw configError("A profile's name is letters, digits, _, . and -");
    if (owner !== broker) throw configError(`The profile ${name} is for ${owner}`, "Choose another name.");
    return name;
  };
  if (given !== undefined) return checked(given);
  const question = { key: "profile", about: "Profile name", required: true };
  return interview.untilSound(async () => checked(String(await interview.ask(question, broker))));
}

export async function init(flags: BrokerFlags, io: Io): Promise<void> {
  const config = readConfig();
  const interview = new Interview(io);
  try {
    interview.say("Enter keeps the value in [brackets], and - clears it. Nothing is sent to the broker.\n");
    const known = flags.broker ?? config.profiles.get(flags.profile ?? "")?.get("broker");
    const broker = (known ?? (await interview.ask({ ...BROKER, about: "Broker", required: true }))) as BrokerName;
    const name = await askName(interview, config, broker, flags.profile);
    const answers: Answers = new Map(config.profiles.get(name) ?? [["broker", broker]]);
    await interview.untilSound(async () => {
      await askSettings(interview, broker, answers);
      await check(name, broker, answers);
    });
    saveProfile(name, answers);
    interview.say("");
    await write(
      io.stdout,
      `Saved the profile ${name} in ${plainText(config.path)}.\nNext: brokerline login --profile ${name}\n`,
    );
  } finally {
    interview.prompter.close();
  }
}
