const FIELD = /(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r\n?|\n|$)/gy;

/** The rows of an RFC 4180 text, without blank lines. A stray quote is read as text. */
export function parseCsv(text: string): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];
  for (const [, quoted, plain = "", ending] of text.replace(/^\uFEFF/, "").matchAll(FIELD)) {
    row.push(quoted?.replaceAll('""', '"') ?? plain);
    if (ending === ",") continue;
    if (row.length > 1 || row[0] !== "") rows.push(row);
    row = [];
  }
  return rows;
}
