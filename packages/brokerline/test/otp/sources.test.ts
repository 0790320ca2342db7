import { PassThrough } from "node:stream";
import { inspect } from "node:util";
import { SimulatedClock } from "@brokerline/simulator";
import { chain, checkSource, prompt, totp, waitForCode } from "brokerline/otp";
import { describe, expect, it } from "vitest";

const frozen = (start = 0) => new SimulatedClock({ time: "frozen", start });
const never = () => new Promise(() => {});
const failing = (message) => () => Promise.reject(new Error(message));

function recording(steps, wait) {
  const arm = async () => {
    steps.push("arm");
    return { wait, close: () => void steps.push("close") };
  };
  return { arm };
}

describe("waitForCode", () => {
  it("arms before it asks for the code, and closes after", async () => {
    const steps = [];
    expect(
      await waitForCode(
        recording(steps, async () => " 4821\n"),
        { send: () => steps.push("send") },
      ),
    ).toBe("4821");
    expect(steps).toEqual(["arm", "send", "close"]);
  });

  it("gives up after the time-out, and closes", async () => {
    const [steps, clock] = [[], frozen()];
    const code = waitForCode(recording(steps, never), { clock, send: () => void clock.advance(300_000) });
    await expect(code).rejects.toMatchObject({ code: "otp_timeout" });
    expect(steps).toEqual(["arm", "close"]);
  });

  it("tells a function when its code is no longer wanted", async () => {
    const caller = new AbortController();
    const signals = [];
    const source = ({ signal }) => {
      signals.push(signal);
      caller.abort();
      return never();
    };
    await expect(waitForCode(source, { signal: caller.signal })).rejects.toMatchObject({ code: "aborted" });
    expect(signals[0].aborted).toBe(true);
  });

  it.each([undefined, () => "", () => 4821, failing("no modem")])("reports an unusable source (%#)", async (source) => {
    await expect(waitForCode(source)).rejects.toMatchObject({ code: "otp_unavailable" });
  });
});

describe("totp", () => {
  // The SHA-1 key of RFC 6238, appendix B.
  const secret = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

  it.each([
    [secret, "005924"],
    ["gezd gnbv gy3t qojq gezd gnbv gy3t qojq", "005924"],
    [`otpauth://totp/Broker:me?secret=${secret}&digits=8`, "89005924"],
  ])("makes the standard's code from %s", async (key, code) => {
    expect(await waitForCode(totp(key), { clock: frozen(1_234_567_890_000) })).toBe(code);
  });

  it("makes the code when it is wanted, and waits out a window's last seconds", async () => {
    const clock = frozen(1_111_111_090_000);
    expect(await waitForCode(totp(secret), { clock, send: () => clock.advance(19_000) })).toBe("050471");
    expect(clock.now()).toBe(1_111_111_110_000);
  });

  it.each(["planted!", "", undefined, `otpauth://hotp/x?secret=${secret}&counter=1`])(
    "refuses the secret %j unseen",
    async (key) => {
      const error = await checkSource(totp(key)).catch((thrown) => thrown);
      expect(error.code).toBe("invalid_config");
      expect(inspect(error)).not.toMatch(/planted|GEZD/i);
    },
  );
});

describe("prompt", () => {
  it("asks again after an empty line, and drops a retyped prefix", async () => {
    const [input, output] = [new PassThrough(), new PassThrough()];
    input.write("\n31-409 18\r\n");
    expect(await waitForCode(prompt({ input, output }), { service: "acme", prefix: "31" })).toBe("40918");
    expect(String(output.read())).toBe("One-time code for acme: 31-".repeat(2));
  });

  it("fails when the input ends", async () => {
    const source = prompt({ input: new PassThrough().end(), output: new PassThrough() });
    await expect(waitForCode(source)).rejects.toMatchObject({ code: "otp_unavailable" });
  });
});

describe("chain", () => {
  it("falls past sources that fail to arm or to answer, and asks no more than it must", async () => {
    const steps = [];
    const last = recording(steps, () => steps.push("wait"));
    expect(await waitForCode(chain([{ arm: failing("down") }, failing("empty"), () => "4821", last]))).toBe("4821");
    expect(steps).toEqual(["arm", "close"]);
  });

  it("asks the next after a while, and still takes the first one's late code", async () => {
    const clock = frozen();
    const askedAt = [];
    const slow = () => clock.sleep(90_000).then(() => "4821");
    const second = () => askedAt.push(clock.now()) && never();
    expect(await waitForCode(chain([slow, second]), { clock })).toBe("4821");
    expect([askedAt, clock.pendingTimers]).toEqual([[60_000], 0]);
  });

  it("leaves out a source that is too slow to arm, and closes it when it is ready", async () => {
    const [clock, steps] = [frozen(), []];
    const slow = { arm: () => clock.sleep(400_000).then(recording(steps, never).arm) };
    expect(await waitForCode(chain([slow, () => "4821"]), { clock })).toBe("4821");
    await clock.advance(400_000);
    expect(steps).toEqual(["arm", "close"]);
  });

  it("goes past a prompt whose input has ended", async () => {
    const input = new PassThrough().end().resume();
    const clock = frozen();
    await clock.settle();
    const source = chain([prompt({ input, output: new PassThrough() }), () => "4821"]);
    expect(await Promise.race([waitForCode(source, { clock }), clock.settle()])).toBe("4821");
  });

  it("gives every reason when all fail", async () => {
    await expect(waitForCode(chain([failing("no modem"), failing("no mail")]))).rejects.toThrow(/no modem; no mail/);
  });
});
