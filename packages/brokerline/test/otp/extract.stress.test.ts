import { extractCode } from "brokerline/otp";
import { expect, it } from "vitest";

// Were any rule quadratic, a million characters would outlast the suite's time-out.
it.each([
  "a",
  "1",
  "1 ",
  "123\n",
  "sms 1 ",
  "code\n482913\n",
  "1.",
  "a-",
  "a.",
  "*",
  " ",
  "<",
  "<a ",
  "<div>",
  "&",
  "@a.",
  "\u0301\u0316",
  "order 4821, ",
])("finds the code after a million characters of %j", (filler) => {
  const text = `<p>${filler.repeat(1_000_000 / filler.length)}</p><p>Your login code is 482913.</p>`;
  expect(extractCode(text)).toBe("482913");
});
