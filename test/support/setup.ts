import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import "./loopback-only.mjs";

const preload = `--import=${new URL("./loopback-only.mjs", import.meta.url).href}`;
if (!process.env.NODE_OPTIONS?.includes(preload)) {
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} ${preload}`.trim();
}

// No test may touch the developer's real sessions, profiles or cache.
const configFolder = mkdtempSync(join(tmpdir(), "brokerline-config-"));
process.env.BROKERLINE_CONFIG_DIR = configFolder;
delete process.env.BROKERLINE_CACHE_DIR;
afterAll(() => rmSync(configFolder, { recursive: true, force: true }));
