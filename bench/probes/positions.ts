import { setImmediate as nextTurn } from "node:timers/promises";
import { clientOf } from "../harness/client.js";
import { input, liveMiB, report } from "../harness/probe.js";
import { interleave, timed } from "../harness/rounds.js";
import type { Served } from "../servers/broker.js";

export type PositionsInput = Record<"usual" | "tenfold", { server: Served; count: number }>;
export type PositionsResult = Record<keyof PositionsInput, { ms: number; heldMiB: number }>;

function readerOf({ server, count }: PositionsInput["usual"]): () => Promise<PositionsResult["usual"]> {
  const client = clientOf(server);
  const held: unknown[][] = [];
  const read = async (): Promise<void> => {
    const positions = await client.positions(server.accountId).all();
    if (positions.length !== count) throw new Error("The list is not whole");
    held.push(positions);
  };
  return async () => {
    const { ms } = await timed(read);
    // The promises that brought the list let go of it only after this turn.
    await nextTurn();
    const withList = liveMiB();
    held.length = 0;
    return { ms, heldMiB: withList - liveMiB() };
  };
}

const { usual, tenfold } = input<PositionsInput>();
report(await interleave({ rounds: 11, warmUps: 2 }, { usual: readerOf(usual), tenfold: readerOf(tenfold) }));
process.exit();
