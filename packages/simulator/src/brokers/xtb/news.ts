import { DAY, HOUR, type Kit } from "../../kit/index.js";
import { Listeners, randomHex } from "../../kit/internal.js";
import { rangeIn } from "./account.js";
import type { Commands } from "./protocol.js";
import { timeText } from "./server-time.js";

interface Item {
  readonly key: string;
  readonly title: string;
  readonly body: string;
  readonly time: number;
}

export interface Newsroom {
  readonly published: Listeners<Item>;
  readonly commands: Commands;
  publish(title: string, body?: string): void;
}

/** News, and the other commands that concern neither a price nor the account. */
export function newsroom(kit: Kit): Newsroom {
  const { clock } = kit;
  const items: Item[] = [{ key: randomHex(), title: "Markets open", body: "<p>Calm.</p>", time: clock.now() - HOUR }];
  const published = new Listeners<Item>();
  const figures = { current: "", forecast: "2.4", previous: "2.6" };
  const event = { ...figures, country: "US", title: "Consumer prices", period: "y/y", impact: "3" };
  return {
    published,
    publish(title, body = "") {
      const item = { key: randomHex(), title, body, time: clock.now() };
      items.push(item);
      published.emit(item);
    },
    commands: {
      getNews(args) {
        const isInRange = rangeIn(kit, args);
        const found = items.filter(({ time }) => isInRange(time));
        return found.map((item) => ({ ...item, bodylen: item.body.length, timeString: timeText(item.time) }));
      },
      getCalendar: () => [{ ...event, time: Math.ceil(clock.now() / DAY) * DAY }],
      getServerTime: () => ({ time: clock.now(), timeString: timeText(clock.now()) }),
      getVersion: () => ({ version: "2.5.0" }),
    },
  };
}
