import { randomUUID } from "node:crypto";

export interface Mail {
  readonly from: string;
  readonly subject: string;
  readonly text?: string | undefined;
  readonly html?: string | undefined;
}

export interface StoredMessage {
  uid: number;
  readonly raw: Buffer;
  readonly receivedAt: Date;
  readonly flags: Set<string>;
}

export class Folder {
  readonly messages: StoredMessage[] = [];
  uidValidity = 1;
  uidNext = 1;

  append(raw: Buffer, receivedAt: Date): void {
    this.messages.push({ uid: this.uidNext++, raw, receivedAt, flags: new Set() });
  }

  renumber(firstUid: number): void {
    this.uidValidity++;
    this.uidNext = firstUid;
    for (const message of this.messages) message.uid = this.uidNext++;
  }
}

const base64 = (text: string): string => Buffer.from(text).toString("base64");
const headerText = (text: string): string => (/^[ -~]*$/.test(text) ? text : `=?utf-8?B?${base64(text)}?=`);

function part(type: string, content: string): string[] {
  const lines = base64(content).match(/.{1,76}/g) ?? [];
  return [`Content-Type: ${type}; charset=utf-8`, "Content-Transfer-Encoding: base64", "", ...lines];
}

/** The bytes of an e-mail, multipart where it has HTML. */
export function composeMail({ from, subject, text = "", html }: Mail, date: Date = new Date()): Buffer {
  const id = randomUUID();
  const plain = part("text/plain", text);
  const body =
    html === undefined
      ? plain
      : [
          `Content-Type: multipart/alternative; boundary="${id}"`,
          "",
          ...[plain, part("text/html", html)].flatMap((lines) => [`--${id}`, ...lines]),
          `--${id}--`,
        ];
  const headers = [
    `From: ${from.replace(/[\r\n]/g, " ")}`,
    `Subject: ${headerText(subject)}`,
    `Date: ${date.toUTCString()}`,
    `Message-ID: <${id}@mail.example>`,
    "MIME-Version: 1.0",
  ];
  return Buffer.from([...headers, ...body, ""].join("\r\n"));
}
