import type { SessionStatus } from "brokerline";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { view } from "../../output/views.js";
import type { BrokerFlags } from "../../profile/flags.js";
import type { OpenOptions } from "../../profile/open.js";
import { readInput } from "../../shell/input.js";
import { type Io, write } from "../../shell/io.js";
import { Prompter } from "../../shell/prompter.js";
import { type Connection, withConnection } from "../connection.js";

export type SessionFlags = BrokerFlags & OutputFlags;

type Status = SessionStatus & Record<"broker" | "profile" | "trading", unknown>;
const STATUS = view<Status>("the status", [
  "broker",
  "profile",
  "state",
  "expiresAt",
  "endsAt",
  "hold",
  "trading",
  "saved",
  "key",
]);

/** Does something to the session, and shows how it then stands. */
export async function changeSession(
  flags: SessionFlags,
  io: Io,
  change: (connection: Connection) => unknown,
  options?: OpenOptions,
): Promise<void> {
  const printer = new Printer(STATUS, flags, io);
  const work = async (connection: Connection): Promise<void> => {
    const { broker, profile, trading } = connection;
    await change(connection);
    const { hold, ...status } = await broker.session.status();
    await printer.record({ broker: broker.name, profile: profile.name, ...status, hold: hold?.message, trading });
  };
  await withConnection(flags, io, work, options);
}

/** A file, standard input, or on a terminal one line that is not shown. */
export async function readSecret(file: string | undefined, question: string, io: Io): Promise<string | Uint8Array> {
  if ((file ?? "-") !== "-" || !io.stdin.isTTY) return readInput(io, file);
  return (await new Prompter(io).ask(question, { secret: true })) ?? "";
}

export const status = (flags: SessionFlags, io: Io): Promise<void> => changeSession(flags, io, () => {});

export function logout(flags: SessionFlags, io: Io): Promise<void> {
  return changeSession(flags, io, ({ broker, signal }) => broker.logout({ signal }));
}

export function exportSession(flags: BrokerFlags, io: Io): Promise<void> {
  return withConnection(flags, io, async ({ broker }) => write(io.stdout, `${await broker.session.export()}\n`));
}

export async function importSession(file: string | undefined, flags: SessionFlags, io: Io): Promise<void> {
  const exported = await readSecret(file, "Paste the session (it is not shown): ", io);
  await changeSession(flags, io, ({ broker }) => broker.session.import(exported));
}
