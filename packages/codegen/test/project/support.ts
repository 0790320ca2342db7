import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { codegen } from "../diff/run-codegen.js";

/** Every file of a tree with its contents, to show that nothing changed. */
export function snapshot(root) {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(root, path), readFileSync(path, "latin1")]));
}

export function changesets(root) {
  return Object.entries(snapshot(root)).flatMap(([path, text]) => (path.startsWith(".changeset") ? [text] : []));
}

/** The URL of a loopback server that lives as long as the test. */
export async function serve(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}/spec`;
}

/** What a refresh prints. It rejects with the message of one that fails. */
export async function refreshCommand(root, args) {
  const { status, stdout, stderr } = await codegen(
    "refresh",
    ...args,
    "--config",
    join(root, "brokerline-codegen.json"),
  );
  if (status === 2) throw new Error(stderr.trimEnd());
  return stdout;
}
