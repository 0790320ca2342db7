/**
 * How replies spell their labels is unconfirmed, so each is read by its plain English or Romanian word, in lower case
 * and without accents. A label must match whole: any other stays unmapped.
 */
export type Words<Meaning extends string> = Readonly<Partial<Record<Meaning, RegExp>>>;

/** Each field may be a text, or an object with an id and a name. */
export function meaningOf<Meaning extends string>(words: Words<Meaning>, ...fields: unknown[]): Meaning | undefined {
  const labels = fields
    .flatMap((field) => (typeof field === "object" ? Object.values(field ?? {}) : field))
    .filter((label) => typeof label === "string")
    .map((label) => label.normalize("NFD").replace(/\p{M}/gu, "").trim().toLowerCase());
  const [only, rival] = (Object.keys(words) as Meaning[]).filter((meaning) =>
    labels.some((label) => words[meaning]?.test(label)),
  );
  return rival ? undefined : only;
}
