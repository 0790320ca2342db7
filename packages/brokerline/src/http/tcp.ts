import { connect, isIP, type Socket } from "node:net";
import { abortError, throwIfAborted } from "../core/abort.js";
import { BrokerError } from "../core/errors.js";
import type { Network } from "../core/network.js";
import { isInRange } from "./network.js";

/** Node.js drops an address after 250 ms and goes on to the next, which a far host or one lost packet exceeds. */
const PATIENT_MS = 10_000;
const HASTY_MS = 250;

/** Ends one step of connecting. A step that fails, or that `signal` ends, takes its socket with it. */
export function step<Connected extends Socket>(
  socket: Connected,
  signal: AbortSignal,
  begin: (done: (error?: Error) => void) => void,
): Promise<Connected> {
  return new Promise((resolve, reject) => {
    const abort = (): void => done(abortError(signal));
    const closed = (): void => done(new Error("the connection was closed while it was being set up"));
    function done(error?: Error): void {
      signal.removeEventListener("abort", abort);
      socket.off("close", closed).off("error", done);
      if (error) socket.destroy();
      if (error) reject(error);
      else resolve(socket);
    }
    // The first listener stays, so that an error is never unhandled while the socket changes hands.
    socket
      .on("error", () => {})
      .on("error", done)
      .on("close", closed);
    if (signal.aborted) return abort();
    signal.addEventListener("abort", abort);
    begin(done);
  });
}

function unusableAddress(localAddress: string, why: string): BrokerError {
  return new BrokerError("invalid_config", `A connection cannot leave from the localAddress ${localAddress}: ${why}`);
}

async function attempt(
  network: Network,
  host: string,
  port: number,
  eachMs: number,
  signal: AbortSignal,
): Promise<Socket> {
  const { ipFamily: family, localAddress } = network;
  const socket = connect({ host, port, family, localAddress, autoSelectFamilyAttemptTimeout: eachMs, noDelay: true });
  await step(socket, signal, (done) => socket.once("connect", () => done())).catch((error: NodeJS.ErrnoException) => {
    throw localAddress && error.syscall === "bind" ? unusableAddress(localAddress, `${error.code}`) : error;
  });
  // Not every runtime knows the option, and a broker may take orders from one address only.
  if (localAddress && /[1-9a-f]/i.test(localAddress) && !isInRange(socket.localAddress ?? "", localAddress)) {
    socket.destroy();
    throw unusableAddress(localAddress, "this runtime chose another");
  }
  return socket;
}

/**
 * A TCP connection from the chosen address. One attempt gives each of a host's addresses time. If that is slow, a
 * second one skips quickly over them, in case the first leads nowhere, and whichever connects is used.
 */
export async function connectTcp(network: Network, host: string, port: number, signal: AbortSignal): Promise<Socket> {
  throwIfAborted(signal);
  const [family, { ipFamily }] = [isIP(host), network];
  if (family && ipFamily && family !== ipFamily) {
    throw new BrokerError("invalid_config", `${host} cannot be reached over IPv${ipFamily}, which the options ask for`);
  }
  if (family || ipFamily) return attempt(network, host, port, PATIENT_MS, signal);

  const race = new AbortController();
  const giveUp = (): void => race.abort(abortError(signal));
  signal.addEventListener("abort", giveUp);
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Socket>((resolve, reject) => {
      const win = (socket: Socket): void => {
        if (race.signal.aborted) socket.destroy();
        else resolve(socket);
        race.abort();
      };
      race.signal.addEventListener("abort", () => signal.aborted && reject(abortError(signal)));
      attempt(network, host, port, PATIENT_MS, race.signal).then(win, reject);
      timer = setTimeout(() => attempt(network, host, port, HASTY_MS, race.signal).then(win, () => {}), HASTY_MS);
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", giveUp);
    race.abort();
  }
}
