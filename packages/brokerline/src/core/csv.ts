export type Separator = "," | ";" | "|" | "\t";

/** The rows of an RFC 4180 text, without blank lines. A stray quote is read as text. */
export function parseCsv(text: string, separator: Separator = ","): string[][] {
  const field = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${separator}\\r\\n]*))([${separator}]|\\r\\n?|\\n|$)`, "gy");
  const rows: string[][] = [];
  let row: string[] = [];
  for (const [, quoted, plain = "", ending] of text.replace(/^\uFEFF/, "").matchAll(field)) {
    row.push(quoted?.replaceAll('""', '"') ?? plain);
    if (ending === separator) continue;
    if (row.length > 1 || row[0] !== "") rows.push(row);
    row = [];
  }
  return rows;
}
