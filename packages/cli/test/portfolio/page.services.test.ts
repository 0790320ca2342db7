import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BrokerError } from "brokerline";
import { portfolio } from "brokerline/portfolio";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../../scripts/workspace/chromium.js";
import { holding } from "../../../brokerline/test/portfolio/support.js";
import { page as render } from "../../src/output/portfolio/page/page.js";
import { user } from "../support.js";

const browser = await launchChromium();
afterAll(() => browser.close());

/** Opens the page from a file, and fails the test at its end on any request, dialog or message of the console. */
async function open(markup, options = {}) {
  const file = join(user().cwd, "portfolio.html");
  writeFileSync(file, markup);
  const url = pathToFileURL(file).href;
  const page = await browser.newPage(options);
  const problems = [];
  page.on("request", (request) => request.url() === url || problems.push(request.url()));
  for (const event of ["console", "pageerror", "dialog"]) page.on(event, (what) => problems.push(`${event}: ${what}`));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const pageOf = async (clients, options = {}) =>
  render(await portfolio(clients, options), { simulated: false, orders: true });
const POSITIONS = "table[aria-labelledby=positions]";
const symbolsOn = (page) => page.locator(`${POSITIONS} tbody th .name`).allTextContents();
const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

const HOSTILE = `"'></th></script></style><img src=x onerror="document.title='run'"><script>document.title='run'</script><!--&lt;`;

test("a broker's text stays text wherever it is shown", async () => {
  const position = { symbol: HOSTILE, marketValue: "1", isin: "US0378331005", currency: HOSTILE };
  const order = { id: HOSTILE, accountId: HOSTILE, symbol: HOSTILE, status: "open", type: "market", quantity: "1" };
  const client = holding(HOSTILE, {
    id: HOSTILE,
    account: { name: HOSTILE, type: HOSTILE },
    positions: [position, { symbol: `${"W".repeat(300)}\u202e` }],
    orders: () => ({ all: async () => [order] }),
  });
  const failed = Promise.reject(new BrokerError("rejected", `\`${HOSTILE}\``));
  const markup = await pageOf({ [HOSTILE]: client, other: holding("b", { positions: [position] }), failed });
  const page = await open(markup, { viewport: { width: 360, height: 740 } });

  expect(await symbolsOn(page)).toEqual([HOSTILE, HOSTILE, `${"W".repeat(300)}\\u202e`]);
  for (const id of ["gaps", "shared", "orders", "accounts"]) {
    expect(await page.locator(`section[aria-labelledby=${id}]`).textContent()).toContain(HOSTILE);
  }
  expect([await page.locator("img").count(), await page.locator("script").count()]).toEqual([0, 1]);
  expect(await page.title()).toMatch(/^Portfolio/);
  expect(await overflowOf(page)).toBe(0);
});

test("positions sort by keyboard: numbers as numbers, across currencies by the rates, and those with no value last", async () => {
  const positions = [
    { symbol: "B", marketValue: "9" },
    { symbol: "A" },
    { symbol: "D", marketValue: "-20" },
    { symbol: "E", marketValue: "800", currency: "INR" },
    { symbol: "C", marketValue: "100" },
  ];
  const page = await open(await pageOf([holding("a", { positions })], { currency: "USD", rates: { "USD/INR": "80" } }));
  const sort = async (title, key) => {
    const isFocused = () => page.evaluate((text) => document.activeElement.textContent === text, title);
    for (let presses = 0; presses < 20 && !(await isFocused()); presses++) await page.keyboard.press("Tab");
    await page.keyboard.press(key);
    const heading = page.locator(`${POSITIONS} [aria-sort]`);
    return [await heading.textContent(), await heading.getAttribute("aria-sort"), (await symbolsOn(page)).join("")];
  };

  expect((await symbolsOn(page)).join("")).toBe("CEBDA");
  expect(await sort("Instrument", "Enter")).toEqual(["Instrument", "ascending", "ABCDE"]);
  expect(await sort("Instrument", "Space")).toEqual(["Instrument", "descending", "EDCBA"]);
  expect(await sort("Value", "Enter")).toEqual(["Value", "descending", "CEBDA"]);
  expect(await sort("Value", "Enter")).toEqual(["Value", "ascending", "DBECA"]);
  expect(await page.getByRole("status").textContent()).toBe("Sorted by Value, ascending");
});

/** The lowest contrast of any text with what is behind it, as WCAG defines it. Runs in the page. */
function lowestContrast() {
  const luminance = (colour) => {
    const [r, g, b] = colour.match(/[\d.]+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : colour;
  };
  const ratios = [...document.body.querySelectorAll("*")].map((element) => {
    const ratio = luminance(getComputedStyle(element).color) / luminance(behind(element));
    return Math.max(ratio, 1 / ratio);
  });
  return Math.min(...ratios);
}

test.each(["", " --currency USD --rate INR=0.012"])(
  "the command's page fits a phone and a desk, light and dark%s",
  async (flags) => {
    const line = `portfolio --simulate ibkr --simulate schwab --simulate fyers --scenario realistic -o html${flags}`;
    const page = await open((await user().cli(line)).stdout);
    expect(await page.locator("h2").allTextContents()).toEqual(
      expect.arrayContaining(["Allocation", "Positions", "Working orders", "Accounts", "Log-ins"]),
    );
    const backgrounds = new Set();
    for (const [colorScheme, width] of [
      ["light", 1280],
      ["dark", 320],
      ["light", 720],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      expect(await overflowOf(page)).toBe(0);
      expect(await page.evaluate(lowestContrast)).toBeGreaterThanOrEqual(4.5);
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    }
    expect(backgrounds.size).toBe(2);
  },
);
