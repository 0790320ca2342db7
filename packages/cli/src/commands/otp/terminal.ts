import { BrokerError } from "brokerline";

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * The command line that runs `command` on a terminal of its own, through util-linux's `script`.
 * The BSD one refuses the sockets that Node.js uses for a child's pipes.
 */
export function onTerminal(command: readonly string[], shell = "/bin/sh"): string[] {
  if (process.platform !== "linux") {
    throw new BrokerError("invalid_argument", "--tty works only on Linux", {
      nextStep: "Leave it out, and give the program its own option for reading standard input.",
    });
  }
  // `script` hands the line to $SHELL, and only sh is sure to read these quotes.
  const line = `SHELL=${quoted(shell)}; exec ${command.map(quoted).join(" ")}`;
  return ["env", "SHELL=/bin/sh", "script", "--quiet", "--return", "--flush", "--command", line, "/dev/null"];
}

/**
 * Leaves echo and control keys to the program's terminal, so that a password typed by hand stays unseen.
 * Node.js puts our own terminal back when it exits.
 */
export function passKeysThrough(): void {
  if (process.stdin.isTTY) process.stdin.setRawMode(true);
}
