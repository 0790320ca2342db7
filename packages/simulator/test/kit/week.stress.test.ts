import { expect, it } from "vitest";
import { startStreaming } from "../ibkr/client.js";

it("runs seven days of heartbeats and pings without losing or delaying one", async () => {
  const { sim, socket } = await startStreaming({ check: false });
  const seen = { beats: 0, late: 0 };
  socket.raw.removeAllListeners("message").on("message", (data) => {
    const { hb } = JSON.parse(String(data));
    if (hb === undefined) return;
    if (hb !== sim.clock.now()) seen.late++;
    if (++seen.beats % 6 === 0) socket.raw.send("tic");
  });
  for (let halfDays = 0; halfDays < 14; halfDays++) {
    sim.logIn();
    await sim.clock.advance(43_200_000);
  }
  expect(seen).toEqual({ beats: 60_480, late: 0 });
});
