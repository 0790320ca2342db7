import { BrokerError, type BrokerErrorCode } from "../../../core/errors.js";
import { presentable } from "../../../http/judge.js";
import { SECOND } from "../../../model/time.js";
import { trustedSocketUrl } from "../../../stream/announced-url.js";
import type { SocketHandler, StreamProtocol, TopicBatch } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import type { SchwabOptions } from "../options.js";
import type { Parts } from "../parts.js";
import { FIELDS, type Service } from "./fields.js";
import { type Feed, type Frame, receiveItem, type SchwabLink, type Subject } from "./frames.js";
import { mergeFor } from "./level-one.js";

type Request = Schemas["StreamerRequest"];

type Urls = Pick<SchwabOptions, "baseUrl" | "streamUrl">;

const DOMAINS = ["schwab.com", "schwabapi.com"];
const SUCCESSES = [0, 26, 27, 28, 29];
/** The codes that concern the connection. Any other failure is a refusal of one command. */
const ENDINGS = new Map<number, BrokerErrorCode>([
  [3, "session_expired"],
  [9, "unavailable"],
  [11, "unavailable"],
  [12, "stream_evicted"],
  [20, "unavailable"],
  [30, "unavailable"],
]);

const keysOf = (topics: TopicBatch<Subject>): string[] => topics.map(({ params }) => params.key);

function numbersOf(service: Service, wanted: readonly string[]): string {
  const names: readonly string[] = FIELDS[service];
  return names.flatMap((name, number) => (number === 0 || wanted.includes(name) ? number : [])).join();
}

async function open(
  { context, transport, access }: Parts,
  link: SchwabLink,
  { baseUrl, streamUrl }: Urls,
): Promise<SocketHandler<Subject, Frame>> {
  const { broker } = context;
  const [info] = (await transport.call("getUserPreference", { signal: link.signal })).streamerInfo ?? [];
  const named = info?.streamerSocketUrl;
  const url =
    streamUrl ?? (named && trustedSocketUrl(named, { broker, domains: DOMAINS, baseUrl, option: "streamUrl" }));
  if (!info || !url) throw new BrokerError("forbidden", "Schwab names no streamer for this user", { broker });
  const tokens = await access.session.current(link.signal);
  const ids = { SchwabClientCustomerId: info.schwabClientCustomerId, SchwabClientCorrelId: info.schwabClientCorrelId };
  const feeds = new Map<Service, Feed>();

  const failure = ({ code, msg = "" }: Schemas["StreamerStatus"]): BrokerError => {
    const brokerMessage = presentable(context, msg);
    const facts = { broker, brokerMessage, brokerCode: String(code) };
    return new BrokerError(
      ENDINGS.get(code) ?? "stream_refused",
      `The streamer answered ${code}: ${brokerMessage}`,
      facts,
    );
  };
  const send = (requestid: string, request: Pick<Request, "service" | "command" | "parameters">): void =>
    link.send(JSON.stringify({ requests: [{ ...request, requestid, ...ids }] }));
  async function ask(
    service: Request["service"],
    command: Request["command"],
    parameters: Request["parameters"],
  ): Promise<void> {
    const reply = await link.replies.request((id) => send(id, { service, command, parameters }));
    const status = reply.response?.[0]?.content;
    if (status && !SUCCESSES.includes(status.code)) throw failure(status);
  }

  function receiveStatuses(frame: Frame): void {
    for (const reply of frame.response ?? []) {
      // The socket closes right after these, and its loss must not be taken for the cause.
      if (ENDINGS.has(reply.content.code)) link.drop(failure(reply.content));
      else link.replies.settle(String(reply.requestid), { response: [reply] });
    }
    for (const { content } of frame.notify ?? []) if (content && ENDINGS.has(content.code)) link.drop(failure(content));
  }

  return {
    endpoint: { url },
    decode: (data) => JSON.parse(data.toString()),
    receive(frame) {
      if (frame.data) {
        for (const { service, content } of frame.data) {
          const feed = feeds.get(service);
          if (feed) for (const item of content) receiveItem(link, feed, item, frame);
        }
      }
      if (frame.response || frame.notify) receiveStatuses(frame);
    },
    handshake: () =>
      ask("ADMIN", "LOGIN", {
        Authorization: tokens.accessToken,
        SchwabClientChannel: info.schwabClientChannel,
        SchwabClientFunctionId: info.schwabClientFunctionId,
      }),
    async subscribe(topics) {
      const [
        {
          params: { service },
          fields,
        },
      ] = topics;
      const before = feeds.get(service);
      const all = new Map(before?.topics);
      for (const { key, params } of topics) all.set(params.key, key);
      // Data can come ahead of the reply.
      feeds.set(service, {
        service,
        topics: all,
        merge: service.startsWith("LEVELONE") ? mergeFor(service, fields) : undefined,
      });
      // Fields belong to the service. When they grow, SUBS asks for every key afresh, so that none lacks the new ones.
      const adds = all.size > topics.length && !topics.some(({ again }) => again);
      const keys = (adds ? keysOf(topics) : [...all.keys()]).join();
      try {
        await ask(service, adds ? "ADD" : "SUBS", { keys, fields: numbersOf(service, fields) });
      } catch (error) {
        if (before) feeds.set(service, before);
        else feeds.delete(service);
        throw error;
      }
    },
    unsubscribe(topics) {
      const { service } = topics[0].params;
      for (const key of keysOf(topics)) feeds.get(service)?.topics.delete(key);
      return ask(service, "UNSUBS", { keys: keysOf(topics).join() });
    },
    beforeClose: () => send("0", { service: "ADMIN", command: "LOGOUT", parameters: {} }),
    expired: () => access.session.invalidate(tokens),
  };
}

export function schwabProtocol(parts: Parts, urls: Urls): StreamProtocol<Subject, Frame> {
  return {
    name: "streamer",
    liveness: "heartbeats",
    silenceMs: 35 * SECOND,
    fieldsPer: "group",
    messageName: (frame) => (frame.data && "data") ?? (frame.response && "response") ?? (frame.notify && "notify"),
    open: (link) => open(parts, link, urls),
  };
}
