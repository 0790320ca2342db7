import type { ServerEvent } from "./client-types.js";
import type { Reading } from "./reply.js";

/** In characters, so that a server that never ends an event cannot fill the memory. */
const LONGEST_EVENT = 2 ** 24;
/** What servers send in place of JSON when a stream is over. */
const END_MARKS = ["[DONE]", "END"];

function bounded(text: string): string {
  if (text.length > LONGEST_EVENT) throw new RangeError(`An event is longer than ${LONGEST_EVENT} characters`);
  return text;
}

/** Leaving the loop closes the connection. */
async function* linesOf(response: Response): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  if (!reader) return;
  let rest = "";
  let endedInReturn = false;
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      // A chunk can end between the two halves of a line break.
      const lines = (endedInReturn ? read.value.replace(/^\n/, "") : read.value).split(/\r\n?|\n/);
      endedInReturn = read.value.endsWith("\r");
      lines[0] = bounded(rest + lines[0]);
      rest = lines.pop() ?? "";
      yield* lines;
    }
    if (rest) yield rest;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** As the HTML standard reads them: an event that the stream ends in the middle of is dropped. */
async function* serverSentEvents(lines: AsyncIterable<string>): AsyncGenerator<ServerEvent<string>> {
  let [data, event] = ["", ""];
  let id: string | undefined;
  for await (const line of lines) {
    const [, field, value = ""] = /^([^:]*):? ?(.*)/s.exec(line) ?? [];
    if (field === "data") data = bounded(`${data}${value}\n`);
    else if (field === "event") event = value;
    else if (field === "id" && !value.includes("\0")) id = value;
    if (line !== "") continue;
    if (data) yield { data: data.slice(0, -1), event: event || "message", ...(id && { id }) };
    [data, event] = ["", ""];
  }
}

async function* lineEvents(lines: AsyncIterable<string>): AsyncGenerator<ServerEvent<string>> {
  for await (const data of lines) yield { data, event: "message" };
}

/** The events of a reply, as they arrive. */
export async function* readEvents(reading: Reading): AsyncGenerator<ServerEvent<unknown>> {
  const { framing = "sse", data = "text" } = reading.operation.events ?? {};
  for await (const event of (framing === "sse" ? serverSentEvents : lineEvents)(linesOf(reading.response))) {
    if (data === "text") yield event;
    else if (END_MARKS.includes(event.data)) return;
    // A blank one only keeps the connection open.
    else if (event.data.trim()) {
      const parsed = reading.parse(event.data);
      for (const value of data === "items" ? [parsed].flat() : [parsed])
        yield { ...event, data: reading.checked(reading.typed(value, event.data)) };
    }
  }
}
