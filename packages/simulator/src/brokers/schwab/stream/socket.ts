import { type Connection, jsonFields, type Kit, SECOND, type Tokens } from "../../../kit/index.js";
import { isRecord } from "../../../kit/internal.js";
import { Subscriptions, type Verdict } from "./subscriptions.js";

const HEARTBEAT_MS = 10 * SECOND;
const IDLE_BEATS = 3;

export const STREAMER_PATH = "/ws";
export const STREAMER_IDS = {
  schwabClientCustomerId: "simulated-customer",
  schwabClientCorrelId: "0d6f3c52-8a41-4e7b-9c35-b1f27a60e894",
  schwabClientChannel: "N9",
  schwabClientFunctionId: "APIAPP",
};

/** The streamer, which serves one logged-in connection: the newest. */
export class Streamer {
  readonly #kit: Kit;
  readonly #tokens: Tokens;
  #current: Connection | undefined;

  constructor(kit: Kit, tokens: Tokens) {
    this.#kit = kit;
    this.#tokens = tokens;
    kit.routes.websocket(STREAMER_PATH, () => (connection) => this.#serve(connection));
  }

  evict(): void {
    this.#end(this.#current, 12, "Another connection has logged in for this user");
  }

  stop(): void {
    this.#end(this.#current, 30, "Streaming was stopped");
  }

  #end(connection: Connection | undefined, code: number, msg: string): void {
    connection?.send(
      { notify: [{ service: "ADMIN", timestamp: this.#kit.clock.now(), content: { code, msg } }] },
      "notify",
    );
    connection?.close();
  }

  #serve(connection: Connection): void {
    const { clock } = this.#kit;
    const subscriptions = new Subscriptions(this.#kit, connection);
    let idleBeats = 0;
    connection.schedule.every(HEARTBEAT_MS, () => {
      idleBeats = connection.subscriptions.length > 0 ? 0 : idleBeats + 1;
      if (idleBeats >= IDLE_BEATS) this.#end(connection, 30, "Streaming was stopped for want of a subscription");
      else connection.send({ notify: [{ heartbeat: String(clock.now()) }] }, "notify");
    });
    connection.onMessage((data) => {
      const frame = jsonFields(data.toString());
      for (const entry of Array.isArray(frame.requests) ? frame.requests : [frame]) {
        const request = isRecord(entry) ? entry : {};
        const { code, msg, afterwards } = this.#judge(connection, subscriptions, request);
        const [service, command, requestid] = [request.service, request.command, request.requestid].map((v) =>
          String(v ?? ""),
        );
        const echo = { service, command, requestid, SchwabClientCorrelId: STREAMER_IDS.schwabClientCorrelId };
        connection.send({ response: [{ ...echo, timestamp: clock.now(), content: { code, msg } }] }, "response");
        afterwards?.();
      }
    });
  }

  #judge(connection: Connection, subscriptions: Subscriptions, request: Record<string, unknown>): Verdict {
    const { service, command, requestid } = request;
    const parameters = isRecord(request.parameters) ? request.parameters : {};
    if (typeof service !== "string" || typeof command !== "string" || requestid === undefined) {
      return { code: 21, msg: "The request is malformed" };
    }
    const hasIds =
      request.SchwabClientCustomerId === STREAMER_IDS.schwabClientCustomerId &&
      request.SchwabClientCorrelId === STREAMER_IDS.schwabClientCorrelId;
    const close = (): void => connection.close();
    if (service === "ADMIN" && command === "LOGIN") {
      const isKnown =
        parameters.SchwabClientChannel === STREAMER_IDS.schwabClientChannel &&
        parameters.SchwabClientFunctionId === STREAMER_IDS.schwabClientFunctionId &&
        this.#tokens.isValid(String(parameters.Authorization));
      if (!hasIds || !isKnown) return { code: 3, msg: "The log-in was denied", afterwards: close };
      if (this.#current !== connection) this.evict();
      this.#current = connection;
      return { code: 0, msg: "server=simulated;status=NP" };
    }
    if (this.#current !== connection || !hasIds) return { code: 20, msg: "No connection has logged in with these ids" };
    if (service === "ADMIN" && command === "LOGOUT") return { code: 0, msg: "Logged out", afterwards: close };
    return subscriptions.command(service, command, parameters);
  }
}
