import { Socket } from "node:net";

export const drive = () => ({
  guards: () => [Socket.prototype.connect.name, Symbol.for("brokerline.loopbackOnly") in Socket.prototype],
});
