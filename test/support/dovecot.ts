import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { composeMail } from "@brokerline/simulator/mail";

const HOST = "127.0.0.1";
const PATH = `${process.env.PATH}:/usr/sbin:/usr/local/sbin`;

async function listening(server: Server) {
  await once(server.listen(0, HOST), "listening");
  return (server.address() as AddressInfo).port;
}

async function freePorts(count: number) {
  const servers = Array.from({ length: count }, () => createServer());
  const ports = await Promise.all(servers.map(listening));
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Dovecot will not read mail as root; started by anyone else, it must do everything as that user. */
function accounts() {
  const isRoot = process.getuid?.() === 0;
  const owner = isRoot ? "nobody" : userInfo().username;
  const id = (flag: string) => execFileSync("id", [flag, owner], { encoding: "utf8" }).trim();
  const unprivileged = `default_internal_user = ${owner}\ndefault_login_user = ${owner}\ndefault_internal_group = ${id("-gn")}`;
  return { uid: Number(id("-u")), gid: Number(id("-g")), settings: isRoot ? "" : unprivileged };
}

interface Setup {
  folder: string;
  password: string;
  tlsPort: number;
  startTlsPort: number;
  owner: ReturnType<typeof accounts>;
}

/** For Dovecot 2.3. */
function configuration({ folder, password, tlsPort, startTlsPort, owner }: Setup) {
  return `
${owner.settings}
base_dir = ${folder}/run
state_dir = ${folder}/state
log_path = ${folder}/log
protocols = imap
listen = ${HOST}
ssl = required
ssl_cert = <${folder}/cert.pem
ssl_key = <${folder}/key.pem
auth_failure_delay = 0
first_valid_uid = 1
mail_location = maildir:${folder}/mail
passdb {
  driver = static
  args = password=${password}
}
userdb {
  driver = static
  args = uid=${owner.uid} gid=${owner.gid} home=${folder}/mail
}
service anvil {
  chroot =
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
service imap-login {
  chroot =
  inet_listener imap {
    port = ${startTlsPort}
  }
  inet_listener imaps {
    port = ${tlsPort}
  }
}
`;
}

function makeCertificate(folder: string) {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout key.pem -out cert.pem";
  const name = ["-subj", "/CN=localhost", "-addext", `subjectAltName=DNS:localhost,IP:${HOST}`];
  execFileSync("openssl", [...request.split(" "), ...name], { cwd: folder, stdio: "pipe" });
  return readFileSync(join(folder, "cert.pem"), "utf8");
}

async function untilGreeting(port: number, dovecot: ChildProcess, log: string) {
  for (let tries = 0; tries < 300 && dovecot.exitCode === null; tries++) {
    const socket = connect(port, HOST);
    const greeting = await once(socket, "data").catch(() => undefined);
    socket.destroy();
    if (greeting) return;
    await sleep(100);
  }
  throw new Error(`Dovecot did not start. ${existsSync(log) ? readFileSync(log, "utf8") : ""}`);
}

async function startProxy(port: number) {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port, host: HOST, noDelay: true });
    for (const [socket, peer] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(socket);
      socket.on("error", () => {}).on("close", () => sockets.delete(socket) && peer.destroy());
      socket.pipe(peer);
    }
  });
  const cut = () => {
    const connections = sockets.size / 2;
    for (const socket of sockets) socket.destroy();
    return connections;
  };
  return { server, cut, port: await listening(server) };
}

/** A real Dovecot with TLS on loopback. Needs `dovecot` (the dovecot-imapd package) and `openssl`. */
export async function startDovecot() {
  const folder = mkdtempSync(join(tmpdir(), "dovecot-"));
  const mail = (...path: string[]) => join(folder, "mail", ...path);
  const owner = accounts();
  const password = randomUUID();
  const [tlsPort = 0, startTlsPort = 0] = await freePorts(2);
  chmodSync(folder, 0o755);
  for (const name of ["", "cur", "new", "tmp"]) {
    mkdirSync(mail(name));
    chownSync(mail(name), owner.uid, owner.gid);
  }
  const ca = makeCertificate(folder);
  writeFileSync(join(folder, "dovecot.conf"), configuration({ folder, password, tlsPort, startTlsPort, owner }));

  const dovecot = spawn("dovecot", ["-F", "-c", join(folder, "dovecot.conf")], {
    env: { PATH },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(dovecot, "exit");
  const stop = async () => {
    dovecot.kill();
    await exited.catch(() => {});
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  await Promise.race([untilGreeting(startTlsPort, dovecot, join(folder, "log")), exited]).catch(async (error) => {
    await stop();
    throw error;
  });
  const proxy = await startProxy(tlsPort);
  let delivered = 0;
  const nextName = () => `${Math.floor(Date.now() / 1000)}.M${String(++delivered).padStart(6, "0")}.test`;

  return {
    /** Options for `imap()`. They lead through the proxy that `cutConnections` cuts. */
    options: { host: HOST, port: proxy.port, ca, user: "trader@mail.example", password },
    tlsPort,
    startTlsPort,
    /** Takes `{ from, subject, text, html }`, or a whole e-mail. */
    deliver(message: Parameters<typeof composeMail>[0] | string | Uint8Array) {
      const name = nextName();
      writeFileSync(
        mail("tmp", name),
        typeof message === "object" && "from" in message ? composeMail(message) : message,
      );
      renameSync(mail("tmp", name), mail("new", name));
    },
    /** Fills the mailbox with mail that has been read. */
    fill(count: number) {
      for (let index = 0; index < count; index++) {
        const message = composeMail({ from: "news@old.example", subject: `Your code is ${100_000 + index}` });
        writeFileSync(mail("cur", `${nextName()}:2,S`), message);
      }
    },
    countSeen: () => readdirSync(mail("cur")).filter((name) => /:2,.*S/.test(name)).length,
    /** Returns how many there were. */
    cutConnections: proxy.cut,
    async close() {
      proxy.cut();
      await once(proxy.server.close(), "close");
      await stop();
    },
  };
}
