import type { Email as ParsedMail } from "postal-mime";
import { BrokerError, messageOf } from "../../core/errors.js";
import { type ExtractOptions, findCode, refuseLongText, theOnly } from "./code.js";
import { htmlToText, visibleText } from "./html.js";
import { comparable } from "./normalize.js";

export interface EmailOptions extends ExtractOptions {
  /** The sender: an address, or a domain, which takes in its subdomains. The display name never counts. */
  readonly from?: string | readonly string[] | undefined;
  /** The recipient, as an address or a domain, where one mailbox serves several log-ins. */
  readonly to?: string | readonly string[] | undefined;
  /** Words that the subject must contain, or a pattern that it must match. */
  readonly subject?: string | RegExp | undefined;
}

export interface Email {
  readonly sender: string;
  readonly recipients: readonly string[];
  readonly subject: string;
  /** The plain and the HTML form, as text. */
  readonly bodies: readonly string[];
  /** The same without the earlier mails that they quote. */
  readonly ownBodies: readonly string[];
}

const MOST_EMAIL_BYTES = 25 * 2 ** 20;
const DELIVERY_HEADER = /^(?:delivered|x-original|envelope)-to$/;
const QUOTED_LINE = /^>.*$/gm;
const EARLIER_MAIL = /^-{2,16} ?Original Message ?-{2,16}$/im;
const REPLY = /^(?:re|aw|sv|odp|ynt|回复|回覆) ?[:：]/i;

function withoutQuotations(body: string): string {
  return body.split(EARLIER_MAIL, 1).join("").replace(QUOTED_LINE, "");
}

/** An e-mail with no body is still read, for its subject. */
function withText(bodies: string[]): string[] {
  const filled = bodies.filter((body) => body.trim());
  return filled.length > 0 ? filled : [""];
}

/** A mail server may record only the mailbox that all its aliases share, so its headers count where they can tell more. */
function recipientsOf({ to = [], cc = [], headers }: ParsedMail): string[] {
  const named = [...to, ...cc].flatMap((entry) => entry.group ?? entry).flatMap(({ address }) => address || []);
  const delivered = headers
    .flatMap(({ key, value }) => (DELIVERY_HEADER.test(key) ? value.replace(/[<>\s]/g, "") : []))
    .filter((address) => named.length === 0 || address.includes("+"));
  return [...named, ...delivered].map((address) => address.toLowerCase());
}

async function parse(raw: string | Uint8Array): Promise<Email> {
  if (raw.length > MOST_EMAIL_BYTES)
    throw new BrokerError("invalid_argument", "The e-mail is over the limit of 25 MiB");
  const { default: PostalMime } = await import("postal-mime");
  const mail = await PostalMime.parse(raw, { maxNestingDepth: 32 }).catch((error: unknown) => {
    throw new BrokerError("invalid_argument", `The e-mail cannot be read: ${messageOf(error)}`);
  });
  const { subject = "", text = "", html = "" } = mail;
  for (const part of [subject, text, html]) refuseLongText(part);
  const plain = visibleText(text);
  return {
    sender: mail.from?.address?.toLowerCase() ?? "",
    recipients: recipientsOf(mail),
    subject,
    bodies: withText([plain, htmlToText(html)]),
    ownBodies: withText([plain, htmlToText(html, { quotations: false })].map(withoutQuotations)),
  };
}

export async function parseEmail(raw: string | Uint8Array): Promise<Email> {
  const email = await parse(raw);
  if (typeof raw === "string" || !email.bodies.some((body) => body.includes("\uFFFD"))) return email;
  // The charset is missing or wrong, and such mail is most often Western European.
  const { bodies, ownBodies } = await parse(Buffer.from(raw).toString("latin1"));
  return { ...email, bodies: [...email.bodies, ...bodies], ownBodies: [...email.ownBodies, ...ownBodies] };
}

function isAt(address: string, filter: string): boolean {
  const wanted = filter.trim().toLowerCase().replace(/^@/, "");
  if (wanted.includes("@")) return address === wanted;
  const domain = address.slice(address.lastIndexOf("@") + 1);
  return address.includes("@") && (domain === wanted || domain.endsWith(`.${wanted}`));
}

function hasAddress(addresses: readonly string[], filters: EmailOptions["from"]): boolean {
  return !filters || [filters].flat().some((filter) => addresses.some((address) => isAt(address, filter)));
}

function hasSubject(subject: string, filter: string | RegExp): boolean {
  return typeof filter === "string" ? comparable(subject).includes(comparable(filter)) : subject.search(filter) >= 0;
}

export function passesFilters(email: Email, { from, to, subject }: EmailOptions): boolean {
  return (
    hasAddress([email.sender], from) &&
    hasAddress(email.recipients, to) &&
    (!subject || hasSubject(email.subject, subject))
  );
}

export function codeOfEmail(email: Email, given: EmailOptions): string | undefined {
  if (!passesFilters(email, given)) return undefined;
  const options = { ...given, expected: given.expected ?? Boolean(given.from) };
  const codesIn = (bodies: readonly string[]): string[] =>
    bodies.flatMap((body) => findCode(email.subject, body, options) ?? []);
  const own = codesIn(email.ownBodies);
  // What a reply quotes is old, but a forwarded mail is often nothing but a quotation.
  const quotes = email.bodies.join() !== email.ownBodies.join();
  return theOnly(own.length === 0 && quotes && !REPLY.test(email.subject) ? codesIn(email.bodies) : own);
}

/** Loads the parser and compiles the word lists, which would otherwise delay the first message. */
export async function prepareForEmail(): Promise<void> {
  // A pattern is compiled to machine code on its second use, and separately for text beyond Latin-1.
  for (const body of ["code 0000", "code 0000", "код 0000", "код 0000"]) {
    codeOfEmail(await parseEmail(`Content-Type: text/plain; charset=utf-8\r\n\r\n${body}`), {});
  }
}

/** The one-time code in a whole e-mail, headers included. Pass bytes, so that each part's charset is honoured. */
export async function extractCodeFromEmail(
  raw: string | Uint8Array,
  options: EmailOptions = {},
): Promise<string | undefined> {
  return codeOfEmail(await parseEmail(raw), options);
}
