import { BrokerError } from "../core/errors.js";

/** Smaller replies fit in any heap. */
export const LARGE_REPLY_BYTES = 2 * 2 ** 20;
const MIB = 2 ** 20;
/** What V8 takes for each, roughly. An object with very many keys becomes a hash table, whose members cost more. */
const BYTES = { container: 64, member: 24, hashedMember: 128, result: 800 };
const MOST_PLAIN_MEMBERS = 32;
const [COMMA, COLON, QUOTE, BRACE, BRACKET] = Buffer.from(',:"{[');

/** The heap for the parsed form of `body`, beside first its text and then any results that are made of its rows. */
function heapNeededFor(body: Uint8Array, isMapped: boolean): number {
  let [containers, members, keys, widest] = [0, 0, 0, 0];
  for (let at = 0; at < body.length; at++) {
    const byte = body[at] as number;
    widest |= byte;
    if (byte === COMMA) members++;
    else if (byte === BRACE || byte === BRACKET) containers++;
    else if (byte === COLON && body[at - 1] === QUOTE) keys++;
  }
  const text = body.length * (widest < 0x80 ? 1 : 2);
  const hashed = Math.max(0, keys - containers * MOST_PLAIN_MEMBERS);
  const parsed =
    containers * BYTES.container + Math.max(members * BYTES.member, body.length) + hashed * BYTES.hashedMember;
  return parsed + Math.max(text, isMapped ? containers * BYTES.result : 0);
}

/** Running out of heap aborts the process, with whatever orders and tokens it has under way. So this refuses first. */
export async function assertFitsInHeap(body: Uint8Array, isMapped: boolean): Promise<void> {
  // Bun's heap has no fixed limit.
  if ("bun" in process.versions) return;
  const { heap_size_limit: whole, used_heap_size: used } = (await import("node:v8")).getHeapStatistics();
  // V8's figure includes the space for young objects, which a parsed reply does not stay in.
  const flags = [...`${process.env.NODE_OPTIONS} ${process.execArgv}`.matchAll(/--max.old.space.size=(\d+)/g)];
  const free = Math.min(whole - 48 * MIB, Number(flags.at(-1)?.[1] ?? Infinity) * MIB) - used;
  const needed = heapNeededFor(body, isMapped);
  if (needed <= free) return;
  const [neededMib, freeMib] = [needed, Math.max(0, free)].map((bytes) => Math.round(bytes / MIB));
  throw new BrokerError(
    "reply_too_large",
    `the reply needs about ${neededMib} MiB of heap, and ${freeMib} MiB is free`,
    {
      nextStep: "Ask for less, or give Node.js more with --max-old-space-size.",
    },
  );
}
