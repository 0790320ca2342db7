import { isIP } from "node:net";
import { connect, type TLSSocket } from "node:tls";
import { BrokerError } from "../core/errors.js";

/** How a server's certificate is judged. Nothing here affects the rest of the process. */
export interface TlsOptions {
  /** PEM certificates to trust in place of the system's authorities. */
  readonly ca?: string | undefined;
  /** Accept exactly the certificate with this SHA-256 fingerprint (hex, colons optional), whoever signed it. */
  readonly pin?: string | undefined;
}

export interface TlsPolicy extends TlsOptions {
  /** Accept any certificate from a loopback address, for a local gateway whose certificate cannot pass. */
  readonly trustLoopback?: boolean | undefined;
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(hostname);
}

const bareHex = (fingerprint: string): string => fingerprint.replaceAll(":", "").toLowerCase();

function refusal(socket: TLSSocket, host: string, policy: TlsPolicy): string | undefined {
  if (policy.pin !== undefined) {
    const seen = socket.getPeerCertificate().fingerprint256;
    return bareHex(seen ?? "") === bareHex(policy.pin) ? undefined : `its fingerprint ${seen} is not the pinned one`;
  }
  if (socket.authorized || (policy.trustLoopback && policy.ca === undefined && isLoopback(host))) return undefined;
  return String(socket.authorizationError);
}

/**
 * Opens a TLS connection and hands it to `done` only once its certificate has passed `policy`, so that no byte of a
 * request can reach a server that fails. The returned socket is for destroying, when the caller gives up.
 */
export function connectTls(
  host: string,
  port: number,
  policy: TlsPolicy,
  done: (error: Error | null, socket: TLSSocket) => void,
): TLSSocket {
  // Node's own refusal is off because it cannot express a pin; `refusal` reads the verdict that Node still reaches.
  const socket = connect({ host, port, ca: policy.ca, rejectUnauthorized: false, servername: isIP(host) ? "" : host });
  const fail = (error: Error): void => done(error, socket);
  socket.once("error", fail);
  socket.once("secureConnect", () => {
    const reason = refusal(socket, host, policy);
    if (reason !== undefined) {
      socket.destroy(new BrokerError("tls", `The certificate of ${host}:${port} was refused: ${reason}`));
      return;
    }
    socket.off("error", fail);
    done(null, socket);
  });
  return socket;
}
