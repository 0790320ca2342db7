import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { text } from "node:stream/consumers";
import { WebSocket } from "ws";

/** One request on a connection of its own. A header set to undefined is left out. */
export function call(url, { method = "GET", body = undefined, headers = {}, ...options } = {}) {
  const payload = typeof body === "object" ? JSON.stringify(body) : (body ?? "");
  const all = {
    "user-agent": "test",
    "content-length": Buffer.byteLength(payload),
    "content-type": typeof body === "object" ? "application/json" : undefined,
    ...headers,
  };
  const sent = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  return new Promise((resolve, reject) => {
    const client = url.startsWith("https") ? https : http;
    const request = client.request(url, { method, headers: sent, agent: false, ...options }, (response) => {
      const isJson = response.headers["content-type"]?.includes("json");
      const read = (raw) => ({
        status: response.statusCode,
        headers: response.headers,
        body: isJson ? JSON.parse(raw) : raw,
      });
      text(response).then(read).then(resolve, reject);
    });
    request.on("error", reject).end(payload);
  });
}

/** A WebSocket whose `take()` gives the frames that came since the last call, after sending any commands. */
export async function openSocket(sim, path, headers = {}) {
  const raw = new WebSocket(sim.url.replace("http", "ws") + path, { headers });
  const frames = [];
  raw.on("message", (data) => frames.push(JSON.parse(String(data))));
  await once(raw, "open");
  const take = async (...commands) => {
    for (const command of commands) raw.send(command);
    await sim.clock.settle();
    return frames.splice(0);
  };
  return { raw, take };
}
