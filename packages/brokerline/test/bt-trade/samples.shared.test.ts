import { readFileSync } from "node:fs";
import { join } from "node:path";
import { memoryStore } from "brokerline";
import { btTrade } from "brokerline/bt-trade";
import { ntfy } from "brokerline/otp";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { serve } from "../otp/web.js";
import { startNtfy } from "./support.js";

const sample = (name) => readFileSync(join(SHARED, "brokers/bt-trade/samples", name), "utf8");

test.each(JSON.parse(sample("peer-made/otp-messages.json")))(
  "logs in with $message, which follows ntfy's own example events",
  async ({ prefix, message, code }) => {
    const phone = await startNtfy(`${sample("ntfy-docs/stream.ndjson").trimEnd()}\n`);
    const submitted = [];
    const baseUrl = await serve(({ searchParams }, _request, response) => {
      if (searchParams.has("code")) submitted.push(searchParams.get("code"));
      else phone.post(message);
      const reply = searchParams.has("code") ? { refresh_token: "the-refresh" } : { prefix };
      response.end(JSON.stringify({ access_token: "the-access", expires_in: 599, ...reply }));
    });
    const otp = ntfy({ ...phone.options, user: "MYUSER" });
    await using broker = btTrade({ baseUrl, username: "MYUSER", password: "a password", otp, store: memoryStore() });
    await broker.connect();
    expect(submitted).toEqual([code]);
  },
);
