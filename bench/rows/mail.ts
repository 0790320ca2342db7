import { probe } from "../harness/processes.js";
import { type Row, row } from "../harness/row.js";
import type { MailResult } from "../probes/mail.js";

export async function* mail(): AsyncGenerator<Row[]> {
  for (const oldMessages of [0, 50_000]) {
    const name = `Mail to code, ${oldMessages.toLocaleString("en-US")} old messages / a bare IDLE client's notice`;
    yield row(name, { atMost: 1.2 }, async () => {
      const { ours, bare } = await probe<MailResult>("mail", { oldMessages });
      return { ours: ours.ms, baseline: bare.ms, unit: "ms" };
    });
  }
}
