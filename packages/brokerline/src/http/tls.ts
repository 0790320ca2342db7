import type { TLSSocket } from "node:tls";
import { isLoopback } from "@brokerline/runtime/internal";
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

const bareHex = (fingerprint: string): string => fingerprint.replaceAll(":", "").toLowerCase();

function refusal(socket: TLSSocket, host: string, policy: TlsPolicy): string | undefined {
  if (policy.pin !== undefined) {
    const seen = socket.getPeerCertificate().fingerprint256;
    return bareHex(seen ?? "") === bareHex(policy.pin) ? undefined : `its fingerprint ${seen} is not the pinned one`;
  }
  if (socket.authorized || (policy.trustLoopback && policy.ca === undefined && isLoopback(host))) return undefined;
  return String(socket.authorizationError);
}

/** Judges a socket whose handshake has ended. */
export function certificateRefusal(socket: TLSSocket, url: URL, policy: TlsPolicy): BrokerError | undefined {
  const reason = refusal(socket, url.hostname, policy);
  return reason === undefined
    ? undefined
    : new BrokerError("tls", `The certificate of ${url.host} was refused: ${reason}`);
}
