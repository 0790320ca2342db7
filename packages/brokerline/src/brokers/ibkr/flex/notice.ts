/** What the web service sends in place of a statement: a reference code, or an error. */
export interface Notice {
  readonly referenceCode: string | undefined;
  readonly url: string | undefined;
  readonly errorCode: string | undefined;
  readonly errorMessage: string | undefined;
}

/** A notice is a few hundred characters long. */
export const NOTICE_LENGTH = 4000;

/** A flat list of plain values, so it is read without loading the XML parser. */
export function noticeIn(text: string): Notice | undefined {
  const start = text.slice(0, NOTICE_LENGTH);
  if (!/^\s*(<\?xml[^>]*>\s*)?<FlexStatementResponse\b/.test(start)) return undefined;
  const field = (name: string): string | undefined => new RegExp(`<${name}>([^<]*)<`, "i").exec(start)?.[1]?.trim();
  return {
    referenceCode: field("ReferenceCode"),
    url: field("Url"),
    errorCode: field("ErrorCode"),
    errorMessage: field("ErrorMessage"),
  };
}
