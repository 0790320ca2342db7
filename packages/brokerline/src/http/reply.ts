import { mayHoldBigInteger, parseJson } from "@brokerline/runtime";
import type { ReplyHeaders, WireReply } from "./wire.js";

const utf8 = new TextDecoder();

/** What the body turned out to be. Brokers' content types are too often wrong to decide by. */
export type BodyKind = "empty" | "json" | "html" | "text";

function parse(text: string, isWide: boolean): [kind: BodyKind, data: unknown] {
  if (!/\S/.test(text)) return ["empty", undefined];
  try {
    return ["json", isWide ? parseJson(text) : JSON.parse(text)];
  } catch {
    return [/^\s*</.test(text) ? "html" : "text", text];
  }
}

/** A reply, read in full. */
export class Reply<Data = unknown> {
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly bytes: Uint8Array;
  readonly kind: BodyKind;
  /** Parsed JSON, or else the text, or `undefined` for an empty body. */
  readonly data: Data;
  /** @internal False where `data` is sure to hold no `bigint`. */
  readonly mayHoldBigInteger: boolean;

  /** @internal */
  constructor({ status, headers, body }: WireReply) {
    const text = utf8.decode(body);
    this.mayHoldBigInteger = mayHoldBigInteger(text);
    const [kind, data] = parse(text, this.mayHoldBigInteger);
    this.status = status;
    this.headers = headers;
    this.bytes = body;
    this.kind = kind;
    this.data = data as Data;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get text(): string {
    return utf8.decode(this.bytes);
  }

  /** The `Set-Cookie` lines. */
  get cookies(): readonly string[] {
    return [this.headers["set-cookie"] ?? []].flat();
  }

  /** `name` is in lower case. */
  header(name: string): string | undefined {
    const value = this.headers[name];
    return Array.isArray(value) ? value.join(", ") : value;
  }

  /** A top-level field of a JSON object, whatever the description says of the reply. */
  field(name: string): unknown {
    return this.kind === "json" && typeof this.data === "object" ? Object(this.data)[name] : undefined;
  }

  toResponse(): Response {
    const headers = new Headers();
    for (const [name, values = []] of Object.entries(this.headers)) {
      // These describe the transfer, which is over.
      if (/^(content-encoding|content-length|transfer-encoding|connection|keep-alive)$/.test(name)) continue;
      for (const value of [values].flat()) headers.append(name, value);
    }
    // `Response` throws on a status that HTTP does not define, and on a body where the status allows none.
    const status = this.status >= 200 && this.status <= 599 ? this.status : 502;
    const hasBody = this.bytes.length > 0 && ![204, 205, 304].includes(status);
    return new Response(hasBody ? this.bytes : null, { status, headers });
  }
}
