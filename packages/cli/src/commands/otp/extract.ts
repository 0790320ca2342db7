import { isUtf8 } from "node:buffer";
import { BrokerError } from "brokerline";
import { type EmailOptions, extractCode, extractCodeFromEmail } from "brokerline/otp";
import { utf16Of } from "../../profile/text-file.js";
import { readInput } from "../../shell/input.js";
import type { Io } from "../../shell/io.js";

export interface ExtractFlags extends EmailOptions {
  readonly encoding?: string;
}

/** Tried on a text that is not Unicode. */
const CODE_PAGES = ["1252", "1250", "1251", "1253", "1254", "1255", "1256", "874"]
  .map((page) => `windows-${page}`)
  .concat("koi8-r", "gbk", "big5", "shift_jis", "euc-kr");
const HEADER_LINE = /^(?:[!-9;-~]+:|[ \t]|From )/;
const MAIL_HEADER = /^(?:from|to|date|subject|mime-version|content-[\w-]+|received|message-id):/i;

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
  if (options.from || options.to || options.subject) {
    throw new BrokerError(
      "invalid_argument",
      "--from, --to and --subject need a whole e-mail, and the input is not one",
    );
  }
  if (isUtf8(bytes)) return extractCode(decode(bytes, "utf-8"), options);
  const codes = new Set(CODE_PAGES.flatMap((page) => extractCode(decode(bytes, page), options) ?? []));
  if (codes.size <= 1) return [...codes][0];
  throw new BrokerError("invalid_argument", "The text is not Unicode, and its code depends on the code page", {
    nextStep: "Name the code page with --encoding.",
  });
}

export async function extract(flags: ExtractFlags, io: Io): Promise<void> {
  const code = await codeIn(await readInput(io), flags);
  if (code !== undefined) {
    io.stdout.write(`${code}\n`);
    return;
  }
  io.stderr.write("No one-time code found.\n");
  io.exitCode = 1;
}
