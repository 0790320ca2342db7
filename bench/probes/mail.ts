import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { imap, waitForCode } from "brokerline/otp";
import { ImapFlow } from "imapflow";
import { startDovecot } from "../../test/support/dovecot.js";
import { input, report } from "../harness/probe.js";
import { interleave } from "../harness/rounds.js";

export type MailResult = Record<"ours" | "bare", { ms: number }>;

/** Time for a client to enter IDLE before the mail comes. */
const SETTLE_MS = 400;
const CODE = "482913";
const MESSAGE = {
  from: "login@broker.example",
  subject: "Finish logging in",
  text: `Your security code is ${CODE}`,
  html: `<p>Your security code is <b>${CODE}</b></p>`,
};

const dovecot = await startDovecot();
const options = { ...dovecot.options, port: dovecot.tlsPort };
let deliveredAt = 0;

async function deliver(): Promise<void> {
  await sleep(SETTLE_MS);
  dovecot.deliver(MESSAGE);
  deliveredAt = performance.now();
}

async function ours(): Promise<{ ms: number }> {
  const code = await waitForCode(imap(options), { send: deliver, timeoutMs: 30_000 });
  if (code !== CODE) throw new Error("The wrong code came back");
  return { ms: performance.now() - deliveredAt };
}

async function bare(): Promise<{ ms: number }> {
  const { host, port, ca, user, password: pass } = options;
  const client = new ImapFlow({ host, port, secure: true, tls: { ca }, auth: { user, pass }, logger: false });
  await client.connect();
  await client.mailboxOpen("INBOX", { readOnly: true });
  const idling = client.idle();
  await Promise.all([once(client, "exists", { signal: AbortSignal.timeout(30_000) }), deliver()]);
  const ms = performance.now() - deliveredAt;
  await Promise.all([client.logout(), idling]);
  return { ms };
}

try {
  dovecot.fill(input<{ oldMessages: number }>().oldMessages);
  report(await interleave({ rounds: 5 }, { ours, bare }));
} finally {
  await dovecot.close();
}
