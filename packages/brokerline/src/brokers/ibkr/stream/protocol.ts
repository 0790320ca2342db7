import type { messages } from "@brokerline/ibkr-api";
import { parseJson } from "@brokerline/runtime";
import { BrokerError } from "../../../core/errors.js";
import { SECOND } from "../../../model/time.js";
import type { SocketHandler, StreamProtocol, UpstreamTopic } from "../../../stream/index.js";
import type { OrderParts } from "../orders/venue.js";
import { type Commands, type Frame, type IbkrLink, messageName, route } from "./frames.js";

const TIC_MS = 50 * SECOND;
const STATUS_WAIT_MS = SECOND;

/** A history request is answered once, and holds one of five slots until it is cancelled. */
async function askOnce(link: IbkrLink, { key, params }: UpstreamTopic<Commands>, answeredOn: string): Promise<void> {
  const answer = link.replies.expect(answeredOn);
  link.send(params.start([]));
  const frame = await answer;
  if (frame.error !== undefined)
    throw new BrokerError("stream_refused", `IBKR refused ${answeredOn}: ${frame.error}`, { broker: "ibkr" });
  link.send(`umh+${(frame as messages["smh"]).serverId}`);
  link.replace(key, frame, frame);
}

export function ibkrProtocol(
  { access, context, muted, snapshots: { lines } }: OrderParts,
  origin: string,
): StreamProtocol<Commands, Frame> {
  async function open(link: IbkrLink): Promise<SocketHandler<Commands, Frame>> {
    const visit = await access.reach("brokerage", link.signal);
    const session = visit.login.value;
    const query = new URLSearchParams(access.door.socketQuery(visit.credentials)).toString();
    const live = new Map<string, Commands>();
    let isWaitingForSession = false;
    let hasStatus = false;
    link.signal.addEventListener("abort", () => {
      lines.streamed.clear();
      muted.stop();
    });

    function noteStatus(frame: messages["sts"]): void {
      const { args } = frame;
      hasStatus = true;
      if (args.authenticated !== false && !args.competing) return void link.replies.settle("status", frame);
      void access.recover(visit);
      link.drop(args.competing ? "evicted" : "session_expired", args.fail);
    }

    return {
      endpoint: {
        url: `${origin}/v1/api/ws${query && `?${query}`}`,
        headers: { cookie: `api=${session}`, "user-agent": "brokerline" },
      },
      decode: (data) => parseJson(data.toString()) as Frame,
      receive(frame) {
        if (frame.topic === "sts") return noteStatus(frame as messages["sts"]);
        if (frame.topic === "sor") muted.heard((frame as Partial<messages["sor"]>).args ?? []);
        if (frame.message !== "waiting for session") return route(frame, link);
        // Some gateways ignore the cookie and want the session as a frame. Being asked twice is a refusal.
        if (isWaitingForSession) return link.drop("session_expired");
        isWaitingForSession = true;
        link.send(JSON.stringify({ session }));
      },
      async handshake() {
        // What is sent before this frame is lost without a word.
        await link.replies.expect("ready", 10 * SECOND).catch((error: unknown) => {
          if (!isWaitingForSession) throw error;
          throw new BrokerError("session_expired", "IBKR's socket did not accept the session", {
            broker: context.broker,
          });
        });
        // IBKR's documentation has clients wait for the session's status too, which older gateways do not send.
        if (!hasStatus) await link.replies.expect("status", STATUS_WAIT_MS).catch(() => {});
        link.every(TIC_MS, () => link.send("tic"));
      },
      async subscribe(topics) {
        for (const topic of topics) {
          const { key, params, fields } = topic;
          if (params.answeredOn) await askOnce(link, topic, params.answeredOn);
          else if (params.start(fields)) link.send(params.start(fields));
          if (params.conid) lines.streamed.add(params.conid);
          if (key === "sor") muted.start(link);
          live.set(key, params);
        }
      },
      unsubscribe(topics) {
        for (const { key } of topics) {
          live.delete(key);
          if (key === "sor") muted.stop();
        }
        for (const { params } of topics) {
          if (params.conid) lines.streamed.delete(params.conid);
          if (!params.stop) continue;
          link.send(params.stop);
          // One command stops all of an account's books, so those still wanted are started again.
          for (const other of live.values()) if (other.stop === params.stop) link.send(other.start([]));
        }
      },
      expired: () => access.recover(visit),
    };
  }
  return { name: "IBKR socket", liveness: "heartbeats", silenceMs: 35 * SECOND, messageName, open };
}
