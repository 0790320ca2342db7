import type { Connection, Kit } from "../../../kit/index.js";
import { commaList } from "../../../kit/internal.js";
import { activity } from "./activity.js";
import type { Feed, Item } from "./feed.js";
import { LEVEL_ONE } from "./level-one.js";
import { SNAPSHOTS } from "./snapshots.js";

const MOST_KEYS = 500;
const FEEDS = new Map<string, Feed>(Object.entries({ ...LEVEL_ONE, ...SNAPSHOTS, ACCT_ACTIVITY: activity }));
const FAILURES = new Map(Object.entries({ SUBS: 22, UNSUBS: 23, ADD: 24, VIEW: 25 }));

export interface Verdict {
  readonly code: number;
  readonly msg: string;
  /** Runs once the reply has been sent. */
  afterwards?(): void;
}

/** What one connection listens to. Its subscriptions are named `SERVICE KEY`. */
export class Subscriptions {
  readonly #fields = new Map<string, Set<string>>();
  readonly #kit: Kit;
  readonly #connection: Connection;

  constructor(kit: Kit, connection: Connection) {
    this.#kit = kit;
    this.#connection = connection;
  }

  command(service: string, command: string, parameters: Record<string, unknown>): Verdict {
    const [feed, failure] = [FEEDS.get(service), FAILURES.get(command)];
    if (!feed) return { code: 11, msg: "There is no such service" };
    if (!failure) return { code: 21, msg: "There is no such command" };
    const [keys = [], fields = []] = [parameters.keys, parameters.fields].map((list) => commaList(String(list ?? "")));
    const isComplete =
      command === "VIEW" ? fields.length > 0 : keys.length > 0 && (command !== "SUBS" || fields.length > 0);
    if (!isComplete || (service === "ACCT_ACTIVITY" && !command.endsWith("SUBS"))) {
      return { code: failure, msg: `${command} command failed` };
    }
    const names = keys.map((key) => `${service} ${key}`);
    const held = this.#connection.subscriptions;
    const ended = held.filter((name) =>
      command === "SUBS" ? name.startsWith(`${service} `) : command === "UNSUBS" && names.includes(name),
    );
    const starts = command === "SUBS" || command === "ADD";
    if (starts && new Set([...held.filter((name) => !ended.includes(name)), ...names]).size > MOST_KEYS) {
      return { code: 19, msg: `A connection holds at most ${MOST_KEYS} keys` };
    }
    for (const name of ended) this.#connection.unsubscribe(name);
    if (fields.length > 0 && command !== "UNSUBS") this.#fields.set(service, new Set(fields));
    const afterwards = (): void => {
      for (const key of starts ? keys : []) {
        const push = (item: Item): void => this.#push(service, key, item);
        this.#connection.subscribe(`${service} ${key}`, feed({ kit: this.#kit, key, push }));
      }
    };
    return { code: 0, msg: `${command} command succeeded`, afterwards };
  }

  #push(service: string, key: string, item: Item): void {
    const selected = this.#fields.get(service);
    const shown = Object.entries(item).filter(([field]) => selected?.has(field) || !/^\d/.test(field));
    if (shown.length === 0) return;
    const content = [{ key, ...Object.fromEntries(shown) }];
    this.#connection.send({ data: [{ service, timestamp: this.#kit.clock.now(), command: "SUBS", content }] }, "data");
  }
}
