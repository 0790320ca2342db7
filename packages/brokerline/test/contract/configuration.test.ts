import { expect, onTestFinished, test } from "vitest";
import { startAny } from "./brokers.js";
import { having } from "./traits.js";

test.each(having("pastedToken"))(
  "%s starts from a token in the environment, as it was pasted",
  async (name, [kind, tokenOf]) => {
    const { sim, connect } = await startAny(name);
    const variable = `BROKERLINE_${name.toUpperCase().replace("-", "_")}_${kind}_TOKEN_PASTED`;
    process.env[variable] = ` '${tokenOf(sim)}'\r\n`;
    onTestFinished(() => void delete process.env[variable]);
    const credentials = ["refreshToken", "accessToken", "password", "passwordHash", "pin", "totpSecret"];
    const broker = connect({
      sessionName: "pasted",
      ...Object.fromEntries(credentials.map((key) => [key, undefined])),
    });
    expect((await broker.accounts()).map(({ id }) => id)).toContain(sim.accountId);
  },
);
