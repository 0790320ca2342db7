import { isUtf8 } from "node:buffer";
import { savedText } from "../../../../core/saved-text.js";
import { notFlex, quoted, unreadable } from "./report.js";

/** Half of the longest string that Node.js can hold. */
const MOST_BYTES = 256 * 2 ** 20;

function fromUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  const parts: string[] = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    parts.push(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code));
  }
  return parts.join("");
}

function decode(bytes: Buffer): string {
  const start = bytes.toString("latin1", 0, 200);
  if (/^(\xff\xfe|[^\0]\0)\0\0/.test(start)) return fromUtf32(bytes, true);
  if (start.startsWith("\0\0")) return fromUtf32(bytes, false);
  if (isUtf8(bytes) || /^(\xff\xfe|\xfe\xff|\xef\xbb\xbf|.?\0)/s.test(start)) return savedText(bytes);
  // Only names and descriptions leave ASCII, so a wrong guess at the code page changes no figure.
  const declared = /^\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(start)?.[1] ?? "windows-1252";
  try {
    // Outside streaming, Node.js 20 reads Windows-1252 as Latin-1.
    return new TextDecoder(declared).decode(bytes, { stream: true });
  } catch {
    throw unreadable(`its encoding, ${quoted(declared)}, is not known`, "Save the file as UTF-8.");
  }
}

export function textOf(file: Uint8Array | string): string {
  if (typeof file !== "string" && !ArrayBuffer.isView(file)) {
    throw unreadable("it is neither bytes nor text", "Pass the file's content, as `readFile` gives it.");
  }
  if (file.length > MOST_BYTES) {
    throw unreadable(`it is larger than ${MOST_BYTES / 2 ** 20} MiB`, "Run the query for a shorter period.");
  }
  const text = typeof file === "string" ? file : decode(Buffer.from(file.buffer, file.byteOffset, file.byteLength));
  // The end-of-file mark of DOS, and the padding of some transfers.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text.charAt(end - 1))) end--;
  if (!/\S/.test(text.slice(0, end))) throw notFlex("the file is empty");
  return text.slice(0, end).replace(/^\uFEFF+/, "");
}
