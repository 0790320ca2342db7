import { stringifyJson } from "@brokerline/runtime";

export type ReplyHeaders = Readonly<Record<string, string | string[]>>;

/** An HTTP reply. Return one from a handler, or throw it from any depth. Any other return value is a 200 with JSON. */
export class Reply {
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly body: Buffer;
  readonly isJson: boolean;

  /** A string or buffer is sent as it is, `undefined` as no body, and anything else as JSON. Headers are lower-case. */
  constructor(status: number, body?: unknown, headers: ReplyHeaders = {}) {
    const isRaw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
    const type = isRaw ? "text/plain; charset=utf-8" : "application/json; charset=utf-8";
    this.status = status;
    this.isJson = !isRaw;
    this.body = Buffer.from(isRaw ? (body ?? "") : stringifyJson(body));
    this.headers = body === undefined ? headers : { "content-type": type, ...headers };
  }
}

/** `content` is HTML, so no text from a request belongs in it. */
export function htmlPage(status: number, title: string, content = "", headers: ReplyHeaders = {}): Reply {
  const page = `<!doctype html><html><head><title>${title}</title></head><body><h1>${title}</h1>${content}</body></html>`;
  return new Reply(status, page, { "content-type": "text/html; charset=utf-8", ...headers });
}

export function redirect(location: string, status = 302): Reply {
  return new Reply(status, undefined, { location });
}
