import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";
import type { Handshakes, OAuth1Credentials } from "./auth/oauth1.js";
import type { OAuth2Credentials } from "./auth/oauth2.js";
import type { FlexControls, FlexCredentials } from "./flex/service.js";
import type { LateReply, Question, QuestionMode } from "./orders/questions.js";

export interface IbkrSettings extends SimulateOptions {
  /** Default: `"gateway"`. */
  readonly auth?: "gateway" | "oauth1" | "oauth2" | undefined;
  /** False starts a gateway that waits for someone at `/sso/Login`. */
  readonly loggedIn?: boolean | undefined;
  /** IBKR opens the brokerage session only for a client that passes `compete: true`, as it does for some users. */
  readonly needsCompete?: boolean | undefined;
  /** Which orders draw questions. Default: `"unusual"`. */
  readonly questions?: QuestionMode | undefined;
}

/** `gateway`, or `baseUrl` with one kind of OAuth credentials. */
export interface IbkrOptions {
  readonly gateway?: string;
  readonly baseUrl?: string;
  readonly oauth1?: OAuth1Credentials;
  readonly oauth2?: OAuth2Credentials;
  /** In the realistic scenario, like `futures`. */
  readonly preferredExchanges?: readonly string[];
  readonly futures?: { readonly manualIndicator: boolean };
  /** In the realistic scenario. In any other, pass `sim.flex.options`. */
  readonly flex?: FlexCredentials;
  readonly tls?: { readonly ca: string };
}

export interface IbkrControls extends SimulatorControls<IbkrOptions> {
  /** How often a client has thrown the user's other platform out. */
  readonly evictions: number;
  readonly handshakes: Readonly<Handshakes>;
  readonly flex: FlexControls;
  /** The user logs in to another platform, which takes the brokerage session. */
  compete(): void;
  /** The user leaves that platform. */
  stopCompeting(): void;
  /** The server forgets that `/iserver/accounts` was read, as it does now and then. */
  forgetAccounts(): void;
  /** Every option that is held expires worthless. */
  expireOptions(): void;
  /** The next order or change draws exactly these questions. */
  askNext(...questions: Question[]): void;
  /** The next question is void by the time it is answered, as if another program had submitted an order. */
  voidNextQuestion(late: LateReply): void;
  /** The next order is rejected with a prompt. */
  promptNext(text: string): void;
  /** Sends a notification over the WebSocket. With an order's id, it is a prompt. */
  notify(text: string, orderId?: string): void;
  /** Sends an exchange bulletin over the WebSocket. */
  bulletin(message: string): void;
}
