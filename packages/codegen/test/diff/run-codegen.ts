import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { run } from "../../src/cli/program.js";

/** Runs the command line in this process, which is a second quicker than starting one. */
export async function codegen(...args) {
  const output = { stdout: "", stderr: "" };
  const into =
    (name, end = "") =>
    (text) => {
      output[name] += text + end;
      return true;
    };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation(into("stdout")),
    vi.spyOn(process.stderr, "write").mockImplementation(into("stderr")),
    vi.spyOn(console, "error").mockImplementation(into("stderr", "\n")),
  ];
  try {
    await run(args);
    return { ...output, status: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** A function that saves text, bytes or JSON data in a scratch folder and returns the path. */
export function saver() {
  const folder = scratchFolder();
  return (name, data) => {
    writeFileSync(join(folder, name), typeof data === "string" || Buffer.isBuffer(data) ? data : JSON.stringify(data));
    return join(folder, name);
  };
}
