/// <reference lib="esnext.disposable" preserve="true" />

import { messageOf } from "@brokerline/runtime/internal";
import { createApp } from "./app.js";
import { Feeds } from "./events/feeds.js";
import { gatewayFront } from "./gateway/front.js";
import { type Listener, listen } from "./http/listen.js";
import { Traffic } from "./http/traffic.js";
import { Ledger } from "./idempotency/ledger.js";
import { keepSession } from "./keep-session.js";
import { openApiDocument } from "./openapi.js";
import { type SidecarOptions, settingsOf } from "./options.js";
import type { Services } from "./routes/route.js";
import { memoryStore } from "./store/memory.js";
import { sqliteStore } from "./store/sqlite.js";
import { every } from "./waiting.js";

export interface Sidecar extends AsyncDisposable {
  /** The origin that it serves. */
  readonly url: string;
  /** Where a person logs in to the gateway, when `gatewayLogin` is set. */
  readonly loginUrl: string | undefined;
  /** Takes no more requests, ends the event streams, and waits for what is under way. It leaves the broker open. */
  close(): Promise<void>;
}

const SWEEP_EVERY_MS = 60_000;

function sweep({ feeds, ledger, settings }: Services): void {
  try {
    feeds.sweep();
    ledger.sweep();
  } catch (error) {
    settings.logger?.error("Old events and keys could not be removed", { error: messageOf(error) });
  }
}

/** Serves a broker on loopback. It resolves once it listens, and logs in meanwhile. */
export async function startSidecar(options: SidecarOptions): Promise<Sidecar> {
  const settings = settingsOf(options);
  const { history, gatewayLogin } = options;
  const store = history ? await sqliteStore(history.file) : memoryStore();
  const feeds = new Feeds(settings, store.events);
  const traffic = new Traffic(settings);
  const services = { settings, feeds, traffic, ledger: new Ledger(settings, store.keys), document: openApiDocument };
  const stopSweeping = every(settings.clock, SWEEP_EVERY_MS, () => sweep(services));
  const life = new AbortController();
  const listeners: Listener[] = [];

  let closed: Promise<void> | undefined;
  const shutDown = async (): Promise<void> => {
    life.abort();
    stopSweeping();
    const drained = traffic.drain();
    await Promise.all(listeners.map((listener) => listener.close(drained)));
    feeds.close();
    store.close();
  };
  const close = (): Promise<void> => {
    closed ??= shutDown();
    return closed;
  };

  try {
    sweep(services);
    const api = await listen(createApp(services), settings, options.port);
    listeners.push(api);
    const front =
      gatewayLogin &&
      (await listen(gatewayFront(settings, traffic, gatewayLogin.gateway), settings, gatewayLogin.port));
    if (front) listeners.push(front);
    keepSession(settings, life.signal, async () => {
      if (history) await feeds.followOrders();
      feeds.resume();
    });
    return { url: api.url, loginUrl: front?.url, close, [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}
