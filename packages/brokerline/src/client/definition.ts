import { BrokerError } from "../core/errors.js";
import type { OrderKind } from "../model/order.js";
import type { Broker, BrokerRecords, Capabilities, Verbs } from "./broker.js";
import type { Setting } from "./settings.js";

/** What can be known of a broker without loading its client. */
export interface BrokerDefinition<
  Name extends string = string,
  Verb extends keyof Verbs = keyof Verbs,
  Kind extends OrderKind = OrderKind,
> {
  /** In kebab case, such as `"acme-trade"`. It is part of variables' names and of stored sessions' keys. */
  readonly name: Name;
  readonly title: string;
  /** For a table's heading, where the title is long. */
  readonly shortTitle?: string;
  readonly settings: readonly Setting[];
  /** Ways of logging in, between which `init` lets the user choose. A setting's `ask` names one. */
  readonly loginMethods?: readonly string[];
  /** How the broker sends the one-time code that a log-in needs. */
  readonly sendsCodes?: "sms" | "email";
  /** The time to leave between two commands of the CLI, where their calls together could earn a ban. */
  readonly spacingMs?: number;
  /** The origin of the local gateway at which a person logs in under these options, if there is one. */
  readonly gatewayOf?: (options: Readonly<Record<string, unknown>>) => string | undefined;
  readonly capabilities: Capabilities<Verb, Kind>;
}

export type VerbOf<Definition extends BrokerDefinition> = Definition["capabilities"]["verbs"][number];
export type KindOf<Definition extends BrokerDefinition> = Definition["capabilities"]["orderKinds"][number];

/** The shared verbs that a definition lists, typed for its kinds of order. `Own` names those that the broker types itself. */
export type VerbsOf<
  Definition extends BrokerDefinition,
  Records extends Partial<BrokerRecords>,
  Own extends keyof Verbs = never,
> = Pick<Verbs<Records>, Extract<Exclude<VerbOf<Definition>, Own>, OrderTaking>> &
  Pick<Verbs<Records, KindOf<Definition>>, Exclude<VerbOf<Definition>, Own>>;

/** These also get a signature without kinds. A client that takes more kinds and fewer `extra` fields fits `Broker` only by that. */
type OrderTaking = `${"place" | "preview"}${"Order" | "Bracket" | "Oco"}`;

const NOTHING: Omit<Capabilities<never, never>, "verbs"> = {
  orderKinds: [],
  orderTypes: [],
  timesInForce: [],
  assetClasses: [],
  historyDays: { orders: 0, fills: 0, transactions: 0 },
  tradesOnlyHistory: false,
  clientOrderIds: "none",
  demo: false,
  orderQuestions: false,
};

function frozen<Data extends object>(data: Data): Data {
  for (const value of Object.values(data)) if (typeof value === "object" && value !== null) frozen(value);
  return Object.freeze(data);
}

function problemOf({ name, title, settings, loginMethods, capabilities }: BrokerDefinition): string | undefined {
  if (typeof name !== "string" || !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) return "its name must be in kebab case";
  if (typeof title !== "string" || title.trim() === "") return "it needs a title";
  if (!Array.isArray(settings)) return "settings must be a list";
  if (!Array.isArray(capabilities.verbs) || !capabilities.verbs.includes("accounts"))
    return "capabilities.verbs must be a list that has accounts";
  const { verbs, orderTypes, timesInForce } = capabilities;
  if (verbs.includes("placeOrder") && (orderTypes.length === 0 || timesInForce.length === 0))
    return "placeOrder needs capabilities.orderTypes and capabilities.timesInForce";
  const keys = settings.map(({ key }) => key);
  for (const [index, { key, ask, route, unless = key }] of settings.entries()) {
    if (!/^[a-z][a-zA-Z\d]*(\.[a-z][a-zA-Z\d]*)*$/.test(key)) return `the key ${key} must be in camel case`;
    if (keys.indexOf(key) !== index) return `the setting ${key} stands twice`;
    if (route === undefined && /(url|uri|host)$/i.test(key)) return `${key} names an address, so it needs route`;
    if (typeof ask === "string" && !loginMethods?.includes(ask)) return `loginMethods lacks ${ask}, which ${key} names`;
    if (!keys.includes(unless)) return `there is no setting ${unless}, which ${key} names`;
  }
  return undefined;
}

/** Checks a broker's definition. A capability that is left out is one that the broker lacks. */
export function defineBroker<
  const Name extends string,
  const Verb extends keyof Verbs,
  const Kind extends OrderKind = never,
>(
  given: Omit<BrokerDefinition<Name>, "capabilities"> & {
    readonly capabilities: Pick<Capabilities<Verb>, "verbs"> &
      Partial<Omit<Capabilities<Verb, Kind>, "historyDays">> & {
        readonly historyDays?: Partial<Capabilities["historyDays"]>;
      };
  },
): BrokerDefinition<Name, Verb, NoInfer<Kind>> {
  const listed = { ...NOTHING, ...given.capabilities };
  const trailing = (listed.orderKinds as readonly OrderKind[]).filter((kind) => kind === "trailing_stop");
  const capabilities = {
    ...listed,
    orderTypes: [...new Set([...listed.orderTypes, ...trailing])],
    historyDays: { ...NOTHING.historyDays, ...listed.historyDays },
  };
  const definition = { ...given, capabilities };
  const problem = problemOf(definition);
  if (problem) throw new BrokerError("invalid_config", `The definition of ${given.name} is not valid: ${problem}`);
  // Every client shares these lists, and checks its orders against them.
  return frozen(definition);
}

/** A broker's definition, and the way to its factory. */
export interface BrokerEntry {
  readonly definition: BrokerDefinition;
  load(): Promise<(options: never) => Broker>;
}
