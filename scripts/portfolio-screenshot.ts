// Makes the README's picture of the portfolio page again, from the simulators. It needs `chromium` on the PATH.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { launchChromium } from "./workspace/chromium.js";

const ROOT = join(import.meta.dirname, "..");
const SIMULATED = ["ibkr", "schwab", "questrade", "nordnet"].flatMap((broker) => ["--simulate", broker]);
const TOTAL = ["--currency", "USD", "--rate", "GBP=1.27"];
const COMMAND = ["portfolio", ...SIMULATED, "--scenario", "realistic", ...TOTAL, "-o", "html"];

const markup = execFileSync(process.execPath, ["--import", "tsx", "packages/cli/src/bin.ts", ...COMMAND], {
  cwd: ROOT,
  encoding: "utf8",
});

await using browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1120, height: 1004 }, locale: "en-GB", timezoneId: "UTC" });
await page.setContent(markup);
await page.screenshot({ path: join(ROOT, "docs/images/portfolio.png") });
