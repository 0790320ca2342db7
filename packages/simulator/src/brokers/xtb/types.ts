import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";

export interface XtbSettings extends SimulateOptions {
  /** Which pair of sockets `options` names. Default: `"websocket"`. */
  readonly transport?: "websocket" | "tls" | undefined;
  /** How long a trade request stays PENDING. Default: 150. */
  readonly pendingMs?: number | undefined;
}

export interface XtbConnectionOptions {
  readonly baseUrl: string;
  readonly streamUrl: string;
  readonly userId: string;
  readonly password: string;
  readonly tls?: { readonly pin: string };
}

export interface XtbControls extends SimulatorControls<XtbConnectionOptions> {
  /** Adds a news item, and sends it to subscribers. */
  publishNews(title: string, body?: string): void;
}
