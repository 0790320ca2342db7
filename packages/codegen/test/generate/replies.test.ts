import { once } from "node:events";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { clientOf, serve, WAYS } from "./served.js";
import { json, object, ref } from "./support.js";

const [string, number, integer] = [{ type: "string" }, { type: "number" }, { type: "integer" }];
const int64 = { ...integer, format: "int64" };
const get = (operationId, content, more = {}) => ({
  get: { operationId, responses: { 200: { description: "", content }, ...more } },
});
const tagged = (kind, id) => object({ kind: { ...string, enum: [kind] }, id }, ["kind"]);

const client = clientOf(
  {
    "/tick": get("tick", json(ref("Tick")).content, { "4XX": json(object({ code: integer })) }),
    "/bars": get("bars", { "text/csv": { schema: string }, ...json(object({ close: number })).content }),
    "/fills": get("fills", {
      "text/event-stream": { schema: { type: "array", items: object({ id: int64, size: number }) } },
    }),
    "/job": get("job", { "text/event-stream": {} }, { 202: json(object({ id: string })) }),
    "/log": get("log", { "text/event-stream": {} }),
    "/lines": get("lines", { "application/vnd.acme.streams+json": { schema: object({ size: number }) } }),
  },
  {
    Tick: object({
      nanos: integer,
      supply: number,
      id: int64,
      reference: { type: ["string", "integer"] },
      candle: { type: "array", prefixItems: [int64, number] },
      sizes: { ...object({ id: int64 }), additionalProperties: number },
      events: { type: "array", items: { oneOf: [tagged("exact", int64), tagged("rough", number)] } },
      next: ref("Tick"),
    }),
  },
);

const BIG = 1700000000123456789n;
const ROUNDED = Number(BIG);

describe.each(WAYS)("through %s", (_way, call) => {
  const ask = async (id, answer, init = {}, status = 200) =>
    call(await client(), id, { baseUrl: (await serve(answer, status)).baseUrl, ...init });

  async function eventsOf(id, ...chunks) {
    const bytes = chunks.map((chunk) => new TextEncoder().encode(chunk));
    const { data } = await call(await client(), id, { fetch: async () => new Response(ReadableStream.from(bytes)) });
    const events = [];
    for await (const event of data) events.push(event);
    return events;
  }

  test("a big integer is a bigint only where the type allows one, and the schema agrees", async () => {
    const text = `{"nanos":#,"supply":#,"id":#,"reference":#,"unlisted":#,"candle":[#,#],"sizes":{"id":#,"a":#},
      "events":[{"kind":"exact","id":#},{"kind":"rough","id":#}],"next":{"next":{"nanos":#,"id":1e21}}}`;
    const { data } = await ask("tick", text.replaceAll("#", BIG));
    expect(data).toEqual({
      ...{ nanos: ROUNDED, supply: ROUNDED, id: BIG, reference: String(BIG), unlisted: BIG },
      ...{ candle: [BIG, ROUNDED], sizes: { id: BIG, a: ROUNDED }, next: { next: { nanos: ROUNDED, id: 1e21 } } },
      events: [
        { kind: "exact", id: BIG },
        { kind: "rough", id: ROUNDED },
      ],
    });
    expect((await client()).namedSchemas.Tick.parse(data)).toEqual(data);
    expect((await ask("tick", `{"code":${BIG}}`, {}, 404)).error).toEqual({ code: ROUNDED });
  });

  test("JSON is asked for, and CSV only on request", async () => {
    const answer = (response, { headers: { accept } }) =>
      response.writeHead(200, { "content-type": accept }).end(accept === "text/csv" ? "close\n1" : '{"close":1}');
    expect((await ask("bars", answer)).data).toEqual({ close: 1 });
    expect((await ask("bars", answer, { parseAs: "text" })).data).toBe("close\n1");
    expect((await ask("bars", answer, { headers: { accept: "text/csv" } })).data).toBe("close\n1");
  });

  test("events arrive while the stream is open, and leaving the loop closes it", async () => {
    let closed: Promise<unknown>;
    const { data } = await ask("fills", (response, request) => {
      closed = once(response, "close");
      response.write(`event: ${request.headers.accept}\ndata: {"id":${BIG},"size":${BIG}}\n\n`);
    });
    for await (const event of data) {
      expect(event).toEqual({ event: "text/event-stream", data: { id: BIG, size: ROUNDED } });
      break;
    }
    await closed;
  });

  test("an operation that streams for only one status is read by what comes", async () => {
    const { data } = await ask("job", (response) =>
      response.writeHead(200, { "content-type": "text/event-stream" }).write("data: a\n\n"),
    );
    expect((await data[Symbol.asyncIterator]().next()).value).toEqual({ event: "message", data: "a" });
    expect((await ask("job", '{"id":"b"}', {}, 202)).data).toEqual({ id: "b" });
  });

  test("events are the same however the stream is cut", async () => {
    const stream =
      "\ufeff: hello\r\nid: 7\r\ndata: å\r\ndata:b\r\n\r\nevent: halt\rdata\r\rretry: 1\n\ndata: cut off\n";
    const expected = [
      { id: "7", event: "message", data: "å\nb" },
      { id: "7", event: "halt", data: "" },
    ];
    expect(await eventsOf("log", stream)).toEqual(expected);
    expect(await eventsOf("log", ...stream)).toEqual(expected);
  });

  test("lists of events and lines of JSON give one value each, and a broken one throws", async () => {
    const sizes = async (...args) => (await eventsOf(...args)).map(({ data }) => data.size);
    expect(await sizes("fills", 'data: [{"size":1},{"size":2}]\n\ndata:\n\ndata: [DONE]\n\n')).toEqual([1, 2]);
    expect(await sizes("lines", '{"size":1}\n\n{"si', 'ze":2}')).toEqual([1, 2]);
    await expect(sizes("lines", '{"size":1}\n{"si')).rejects.toThrow("is not valid JSON");
    await expect(sizes("lines", "1".repeat(2 ** 24 + 1))).rejects.toThrow("An event is longer than");
  });

  test("a reply is checked only on request, and one that fails is kept", async () => {
    const { InvalidReplyError, operationSchemas, replyValidator } = await client();
    const [text, data] = ['{"nanos":"top secret"}', { nanos: "top secret" }];
    expect((await ask("tick", text)).data).toEqual(data);
    const validate = replyValidator(operationSchemas);
    expect((await ask("tick", '{"nanos":1}', { validate })).data).toEqual({ nanos: 1 });
    const error = await ask("tick", text, { validate }).catch((thrown) => thrown);
    expect([error instanceof InvalidReplyError, error.reply.data, error.issues[0].path]).toEqual([
      true,
      data,
      ["nanos"],
    ]);
    expect(inspect(error)).not.toContain("top secret");
    const told = [];
    const lenient = replyValidator(operationSchemas, ({ message }) => told.push(message));
    expect((await ask("tick", text, { validate: lenient })).data).toEqual(data);
    expect(told).toEqual([expect.stringMatching(/^tick succeeded, but its reply breaks the schema: \/nanos/)]);
  });
});
