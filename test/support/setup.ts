import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import "./loopback-only.mjs";

const preload = `--import=${new URL("./loopback-only.mjs", import.meta.url).href}`;
if (!process.env.NODE_OPTIONS?.includes(preload)) {
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} ${preload}`.trim();
}

// No test may touch the developer's real sessions or profiles.
const configFolder = mkdtempSync(join(tmpdir(), "brokerline-config-"));
process.env.BROKERLINE_CONFIG_DIR = configFolder;
afterAll(() => rmSync(configFolder, { recursive: true, force: true }));
