import { clientOf } from "../harness/client.js";
import { input, liveMiB, report } from "../harness/probe.js";
import { interleave, timed } from "../harness/rounds.js";
import type { Served } from "../servers/broker.js";

export type PositionsInput = Record<"usual" | "tenfold", { server: Served; count: number }>;
export type PositionsResult = Record<keyof PositionsInput, { ms: number; heldMiB: number }>;

function readerOf({ server, count }: PositionsInput["usual"]): () => Promise<PositionsResult["usual"]> {
  const client = clientOf(server);
  return async () => {
    const positions: unknown[][] = [];
    const before = liveMiB();
    const { ms } = await timed(async () => positions.push(await client.positions(server.accountId).all()));
    const heldMiB = liveMiB() - before;
    if (positions.pop()?.length !== count) throw new Error("The list is not whole");
    return { ms, heldMiB };
  };
}

const { usual, tenfold } = input<PositionsInput>();
report(await interleave({ rounds: 11, warmUps: 2 }, { usual: readerOf(usual), tenfold: readerOf(tenfold) }));
process.exit();
