// Runs one driver under the guard. Each line of input calls one of its functions, and gets one line of JSON back.
import { createRequire } from "node:module";
import net from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { hostOf, isAllowed } from "../../support/loopback-only.mjs";

const [driverName, folder] = process.argv.slice(2);
const refused = [];

// The guard throws, which a client may swallow.
const guardedConnect = net.Socket.prototype.connect;
net.Socket.prototype.connect = function notingConnect(...args) {
  if (!isAllowed(hostOf(args))) refused.push(hostOf(args));
  return guardedConnect.apply(this, args);
};

// Clients print, and standard output is for replies.
const reply = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

const { resolve } = createRequire(join(folder, "package.json"));
const { drive } = await import(`./${driverName}.mjs`);
const driver = await drive((name) => import(pathToFileURL(resolve(name)).href));

for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...values] = JSON.parse(line);
  try {
    reply(`${JSON.stringify({ result: await driver[name](...values), refused })}\n`);
  } catch (error) {
    reply(`${JSON.stringify({ error: error?.stack ?? String(error), refused })}\n`);
  }
}
