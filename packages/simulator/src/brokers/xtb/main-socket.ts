import type { Connection, Kit } from "../../kit/index.js";
import { isRecord } from "../../kit/internal.js";
import type { Logins } from "./logins.js";
import { type Commands, type Fields, fieldsIn, Refusal, readCommands } from "./protocol.js";

const SESSION_COMMANDS = ["login", "logout", "ping"];

/** What xAPI says where an HTTP broker would answer with a fault's status. */
function refusalFor(status: number): Refusal {
  if (status === 401) return new Refusal("BE103", "Not logged in");
  if (status === 403) return new Refusal("EX011", "This command is forbidden");
  if (status === 429) return new Refusal("BE014", "Requests come too often");
  return status < 500 ? new Refusal("EX000", "Invalid parameters") : new Refusal("EX001", "Internal error");
}

export function mainSocket(kit: Kit, logins: Logins, commands: Commands): (connection: Connection) => void {
  function perform(connection: Connection, name: string, args: Fields): object {
    if (name === "login") return { streamSessionId: logins.logIn(connection, args) };
    const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
    if (!command && !SESSION_COMMANDS.includes(name)) throw new Refusal("BE104", "There is no such command");
    if (!logins.has(connection)) throw new Refusal("BE103", `Log in before ${name}`);
    if (name === "logout") logins.logOut(connection);
    const reply = command ? { returnData: command(args) } : {};
    if (name.startsWith("getChart")) logins.noteChart(connection, fieldsIn(args.info).symbol);
    return reply;
  }

  return (connection) =>
    readCommands(kit, connection, ({ command, arguments: args, customTag }, body) => {
      const name = String(command);
      const effect = name === "tradeTransaction" ? "write" : SESSION_COMMANDS.includes(name) ? "session" : "read";
      const act = (): object => {
        try {
          return { status: true, ...perform(connection, name, isRecord(args) ? args : {}), customTag };
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          return { ...error, customTag };
        }
      };
      void connection.answer({ path: name, effect, body }, act, {
        nameOf: (frame) => ((frame as Fields).status ? name : "refusal"),
        refusal: (status) => ({ ...refusalFor(status), customTag }),
      });
    });
}
