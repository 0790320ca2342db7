import { addDays, dayIn, fromWallTime, toDate } from "../../model/time.js";

const ZONE = "Europe/Bucharest";

/** `DD.MM.YYYY`, the only form that requests take, for the day that is `shift` days from an instant's. */
export function requestDay(instant: Date | number, shift: number): string {
  return addDays(dayIn(instant, ZONE), shift).split("-").reverse().join(".");
}

/** Replies' formats are unconfirmed. This reads ISO and `DD.MM.YYYY`, as Bucharest time where no zone is named. */
export function replyTime(text: unknown): Date | undefined {
  if (typeof text !== "string") return undefined;
  const iso = text.replace(/^(\d\d)\.(\d\d)\.(\d{4})/, "$3-$2-$1");
  const [, day, time = "00:00"] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?$/.exec(iso) ?? [];
  return day ? fromWallTime(`${day}T${time}`, ZONE) : toDate(text);
}
