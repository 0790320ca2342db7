// Logs in with a code that arrives by e-mail and keeps the session in an encrypted file, so the next run needs no code.
//
//   pnpm -s tsx examples/unattended-login.ts
//
// For a real account, drop the simulator, the mail server and the temporary folder, and use
//   axiom({ email, password, wallets, otp: imap({ host, user, password: appPassword }), store: fileStore({ key }) })
// with the secrets from the environment. The key must be the same in every run.
import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { simulate } from "@brokerline/simulator";
import { startMailServer } from "@brokerline/simulator/mail";
import { fileStore } from "brokerline";
import { axiom } from "brokerline/axiom";
import { imap } from "brokerline/otp";

const mail = await startMailServer();
let codesSent = 0;
await using sim = await simulate("axiom", {
  time: "real",
  deliver(message) {
    codesSent += 1;
    mail.deliver(message);
  },
});

const folder = await mkdtemp(join(tmpdir(), "brokerline-sessions-"));
const key = randomUUID();

/** One run of a scheduled job. It shares nothing with the last but the folder and the key. */
async function run(name: string): Promise<void> {
  const codesBefore = codesSent;
  await using broker = axiom({ ...sim.options, otp: imap(mail.options), store: fileStore({ folder, key }) });
  // There is no log-in step: the first call finds the stored session, or logs in.
  const [balance] = await broker.balances(sim.accountId);
  console.log(`${name} run: ${balance?.cash} ${balance?.currency}, codes needed: ${codesSent - codesBefore}`);
}

try {
  await run("First");
  await run("Second");
} finally {
  await mail.close();
  await rm(folder, { recursive: true });
}
