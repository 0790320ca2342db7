import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { user } from "../support.js";
import { expectSoundExports, withBeancount } from "./books.js";

const FOLDER = join(SHARED, "brokers/ibkr/flex");
const SAMPLES = readdirSync(FOLDER).filter((name) => /\.(xml|csv)$/.test(name));

const beanCheck = withBeancount();

it.each(SAMPLES)("the exports of %s are accepted, and add up", async (name) => {
  const rows = await expectSoundExports(["statement", join(FOLDER, name)], user(), beanCheck);
  expect(rows.length).toBeGreaterThan(0);
});
