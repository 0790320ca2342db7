import type { Decimal } from "brokerline";
import { brokers } from "brokerline/brokers";
import type { Source } from "brokerline/portfolio";
import { type Content, type Html, html } from "./html.js";

/** Given a decimal as text, `Intl` rounds it without going through a double. */
function formatter(options: Intl.NumberFormatOptions): (value: Decimal) => string {
  const { format } = new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options });
  return (value) => format(value as `${number}`).replace("-", "−");
}

const CENTS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

const [inCents, finely] = [formatter(CENTS), formatter({ ...CENTS, maximumFractionDigits: 4 })];

/** A small fraction of a coin can be worth much, and must not read as nothing. */
export const money = (value: Decimal): string => (/^-?0\./.test(value) ? finely : inCents)(value);
export const signedMoney = formatter({ ...CENTS, signDisplay: "exceptZero" });
export const price = formatter({ ...CENTS, maximumFractionDigits: 8 });
export const count = formatter({ maximumFractionDigits: 10 });
export const percent = formatter({ minimumFractionDigits: 1, maximumFractionDigits: 1 });

export const NONE = html`<span class="soft">–</span>`;

export const amount = (value: Decimal, currency: string | undefined): Html =>
  html`<span class="amount">${money(value)} <span class="unit">${currency}</span></span>`;

/** A name, with its details in a line below. Each is isolated, so that right-to-left text cannot reorder its neighbours. */
export function titled(name: Content, ...details: Content[]): Html {
  const shown = details.filter(Boolean).map((detail, index) => html`${index > 0 && " · "}<bdi>${detail}</bdi>`);
  return html`<bdi class="name">${name}</bdi>${shown.length > 0 && html`<small>${shown}</small>`}`;
}

export const plural = (number: number, noun: string): string =>
  `${count(String(number))} ${noun}${number === 1 ? "" : "s"}`;

/** In UTC. The page's script restates it in the reader's zone. */
export function moment(time: Date): Html {
  const iso = time.toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC</time>`;
}

export function brokerTitle(name: string): string {
  return brokers.find(({ definition }) => definition.name === name)?.definition.title ?? name;
}

/** A profile that is named after its broker goes by the broker's title. */
export const profileTitle = ({ profile, broker }: Source): string =>
  profile === broker ? brokerTitle(broker) : profile;

const CLASSES = new Map([
  ["cfd", "CFD"],
  ["unknown", "Not classified"],
]);

/** A word of the model, such as `stop_limit`, as a label. */
export function label(word: string): string {
  return CLASSES.get(word) ?? word.charAt(0).toUpperCase() + word.slice(1).replaceAll("_", " ");
}
