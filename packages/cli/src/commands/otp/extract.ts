import { isUtf8 } from "node:buffer";
import { BrokerError } from "brokerline";
import { type EmailOptions, extractCode, extractCodeFromEmail } from "brokerline/otp";

export interface ExtractFlags extends EmailOptions {
  readonly encoding?: string;
}

const MOST_BYTES = 25 * 2 ** 20;
/** Tried on a text that is not Unicode. */
const CODE_PAGES = ["1252", "1250", "1251", "1253", "1254", "1255", "1256", "874"]
  .map((page) => `windows-${page}`)
  .concat("koi8-r", "gbk", "big5", "shift_jis", "euc-kr");
const HEADER_LINE = /^(?:[!-9;-~]+:|[ \t]|From )/;
const MAIL_HEADER = /^(?:from|to|date|subject|mime-version|content-[\w-]+|received|message-id):/i;

async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new BrokerError("invalid_argument", "The input is over the limit of 25 MiB");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** By the byte-order mark, or else by the side on which ASCII characters have their zero byte. */
function utf16Of(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") return mark === "fffe" ? "utf-16le" : "utf-16be";
  const zeros = (side: number): number =>
    bytes.subarray(0, 4096).filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (Math.abs(zeros(1) - zeros(0)) < 3) return undefined;
  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

function decode(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    throw new BrokerError("invalid_argument", `${JSON.stringify(encoding)} is not a known encoding`);
  }
}

/** The e-mail without what an editor put before it, or nothing where the input does not open with mail headers. */
function asEmail(bytes: Buffer): Buffer | undefined {
  const opening = bytes.toString("latin1", 0, 2 ** 18);
  const start = /^(?:\xef\xbb\xbf)?[ \t\r\n]*/.exec(opening)?.[0].length ?? 0;
  const [headers = ""] = opening.slice(start).split(/\n\r?\n/, 1);
  const lines = headers.trimEnd().split("\n");
  const isHeaders = lines.every((line) => HEADER_LINE.test(line));
  // A forwarded SMS may open with "From:" too, but has no second mail header.
  const known = lines.filter((line) => MAIL_HEADER.test(line));
  const isMail = known.length > 1 || /^(?:subject|content-type):/i.test(known[0] ?? "");
  return isHeaders && isMail ? bytes.subarray(start) : undefined;
}

async function codeIn(
  input: Buffer,
  { encoding = utf16Of(input), ...options }: ExtractFlags,
): Promise<string | undefined> {
  const bytes = encoding ? Buffer.from(decode(input, encoding)) : input;
  const email = asEmail(bytes);
  if (email) return extractCodeFromEmail(email, options);
  if (options.from || options.subject) {
    throw new BrokerError("invalid_argument", "--from and --subject need a whole e-mail, and the input is not one");
  }
  if (isUtf8(bytes)) return extractCode(decode(bytes, "utf-8"), options);
  const codes = new Set(CODE_PAGES.flatMap((page) => extractCode(decode(bytes, page), options) ?? []));
  if (codes.size <= 1) return [...codes][0];
  throw new BrokerError("invalid_argument", "The text is not Unicode, and its code depends on the code page", {
    nextStep: "Name the code page with --encoding.",
  });
}

export async function extract(flags: ExtractFlags): Promise<void> {
  const code = await codeIn(await readInput(), flags);
  if (code !== undefined) {
    process.stdout.write(`${code}\n`);
    return;
  }
  process.stderr.write("No one-time code found.\n");
  process.exitCode = 1;
}
