import { setTimeout as sleep } from "node:timers/promises";
import { imap } from "brokerline/otp";
import { expect, onTestFinished, test } from "vitest";
import { startDovecot } from "../../../../test/support/dovecot.js";
import { callsTo, startAxiom } from "./support.js";

/** Dovecot tells an idling client of new mail about 500 ms late. */
const NOTICE_MS = 1200;

test.each([
  ["stays up", false],
  ["is cut during the wait", true],
])("a log-in completes through Dovecot over TLS, past other codes, when the connection %s", async (_how, isCut) => {
  const dovecot = await startDovecot();
  onTestFinished(() => dovecot.close());
  dovecot.deliver({ from: "codes@axiom.trade", subject: "Your Axiom security code is 111111" });
  dovecot.deliver({ from: "codes@bank.example", subject: "Your security code is 222222" });

  let held: unknown;
  const deliver = (mail) => {
    held = mail;
  };
  const { sim, broker } = await startAxiom({ time: "real", deliver }, { otp: imap(dovecot.options) });
  const reading = broker.accounts();
  await expect.poll(() => held, { timeout: 20_000 }).toBeDefined();

  // The true code is held back until the client has had every chance to take another.
  dovecot.deliver({ from: "Axiom <codes@not-axiom.example>", subject: "Your Axiom security code is 333333" });
  await sleep(NOTICE_MS);
  expect(callsTo(sim, "/login-otp")).toEqual([]);
  if (isCut) expect(dovecot.cutConnections()).toBe(1);
  dovecot.deliver(held);

  expect(await reading).toMatchObject([{ id: sim.accountId }]);
  expect(callsTo(sim, "/login-otp").map(({ body }) => JSON.parse(body).code)).toEqual([sim.inbox.latest.code]);
  expect([callsTo(sim, "/login-password-v2").length, dovecot.countSeen()]).toEqual([1, 0]);
});
