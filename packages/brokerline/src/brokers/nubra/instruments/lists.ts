import { InstrumentLists } from "../../../cache/instrument-lists.js";
import { BrokerError } from "../../../core/errors.js";
import { addDays, dayIn, startOfDay } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { NubraFoundation } from "../api.js";
import type { Exchange, Settings } from "../options.js";
import { TIME_ZONE } from "../units.js";
import { type IndexListing, readIndexes } from "./indexes.js";
import { Master, type MasterRow } from "./master.js";

export interface Lists {
  readonly masters: InstrumentLists<Exchange, Master>;
  readonly indexes: InstrumentLists<"indexes", IndexListing[]>;
}

/** Nubra has a master for each Indian calendar day, and its ids are good for that day. */
function nextMidnight(time: number): number {
  return startOfDay(addDays(dayIn(time, TIME_ZONE), 1), TIME_ZONE).getTime();
}

function readMaster(exchange: Exchange, refdata: unknown): Master {
  const rows = rowsOf(refdata as MasterRow[] | undefined, "instruments");
  if (rows.length > 0) return new Master(exchange, rows);
  // Keeping an empty master would hide every symbol until midnight.
  throw new BrokerError("unavailable", `Nubra has no master of ${exchange} for today yet`, {
    details: { empty: true },
  });
}

export function instrumentLists({ context, transport }: NubraFoundation, settings: Settings): Lists {
  const daily = { scope: [settings.environment, settings.baseUrl, settings.user], expiresAt: nextMidnight };
  return {
    masters: new InstrumentLists(context, settings, {
      ...daily,
      download(exchange, limits) {
        const date = dayIn(context.clock.now(), TIME_ZONE);
        return transport.exchange("getMaster", { ...limits, path: { date }, query: { exchange } });
      },
      parse: (exchange, reply) => readMaster(exchange, reply.field("refdata")),
    }),
    indexes: new InstrumentLists(context, settings, {
      ...daily,
      download: () => transport.exchange("getIndexes", { query: { format: "csv" }, anonymous: true }),
      parse: (_name, { text }) => readIndexes(text),
    }),
  };
}
