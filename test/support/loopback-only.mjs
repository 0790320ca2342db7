// Preloaded into every test process and its children: a socket to anything but loopback fails before any look-up.
import net from "node:net";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/;
const GUARDED = Symbol.for("brokerline.loopbackOnly");

/** The host that `socket.connect(...args)` would dial, or undefined for a Unix socket. */
export function hostOf(args) {
  const [first, second] = Array.isArray(args[0]) ? args[0] : args;
  if (typeof first === "object") return first.path ? undefined : (first.host ?? "localhost");
  if (Number.isNaN(Number(first))) return undefined;
  return typeof second === "string" ? second : "localhost";
}

export function isAllowed(host) {
  return host === undefined || LOOPBACK.test(host);
}

if (!net.Socket.prototype[GUARDED]) {
  const connect = net.Socket.prototype.connect;
  net.Socket.prototype[GUARDED] = true;
  net.Socket.prototype.connect = function guardedConnect(...args) {
    const host = hostOf(args);
    if (isAllowed(host)) return connect.apply(this, args);
    throw new Error(`Tests may connect to loopback only, not to ${host}`);
  };
}
