const DELIMITERS = /[\t\x20-\x2f\x3b-\x40\x5b-\x60\x7b-\x7e]+/;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** A cookie's `Expires`, by RFC 6265 5.1.1. `Date.parse` takes `0` for a date, and the year 55 for 1955. */
export function cookieDate(text: string): number | undefined {
  const tokens = text.toLowerCase().split(DELIMITERS);
  const take = (pattern: RegExp): string[] => {
    const index = tokens.findIndex((token) => pattern.test(token));
    return index < 0 ? [] : (pattern.exec(tokens.splice(index, 1).join(""))?.slice(1) ?? []);
  };
  const [hour = 24, minute = 0, second = 0] = take(/^(\d\d?):(\d\d?):(\d\d?)(?!\d)/).map(Number);
  const [day = 0] = take(/^(\d\d?)(?!\d)/).map(Number);
  const month = MONTHS.indexOf(take(new RegExp(`^(${MONTHS.join("|")})`)).join(""));
  const [given = 100] = take(/^(\d{2,4})(?!\d)/).map(Number);
  const year = given < 70 ? given + 2000 : given < 100 ? given + 1900 : given;
  if (month < 0 || year < 1601 || hour > 23 || minute > 59 || second > 59) return undefined;
  const date = new Date(Date.UTC(year, month, day, hour, minute, second));
  return date.getUTCDate() === day ? date.getTime() : undefined;
}
