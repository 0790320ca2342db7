import { expect, test } from "vitest";
import { Secrets } from "../../src/core/secrets.js";
import { Cookies } from "../../src/http/cookies.js";

const NOW = Date.UTC(2030, 0, 1);
const SET_BY = "https://api.broker.example/v1/api/tickle";

function sent(lines, to, { from = SET_BY, afterMs = 0 } = {}) {
  let now = NOW;
  const cookies = new Cookies({ clock: { now: () => now }, secrets: new Secrets() });
  cookies.remember(new URL(from), new URL(from).pathname, [lines].flat());
  now += afterMs;
  const [headers, url] = [{}, new URL(to, from)];
  cookies.addTo(headers, url, url.pathname);
  return headers.cookie;
}

test.each([
  ["a=1", "/v1/api/accounts", "a=1"],
  ["a=1", "/v1/api", "a=1"],
  ...["0", "-1", "1 Jan 2001", "30 Feb 2001 00:00:00", "1 Jan 1600 00:00:00", "1 Jan 2001 24:00:00"].map((noDate) => [
    `a=1; Expires=${noDate}`,
    "",
    "a=1",
  ]),
  ["a=1; Expires=Fri, 31-Dec-55 23:59:59 GMT", "", "a=1"],
  ["a=1; Expires=Thu, 01-Jan-70 00:00:00 GMT", "", undefined],
  ["a=1; Expires=Mon Dec 31 23:59:59 2029", "", undefined],
  ["a=1; Expires=Tue, 1 January 2030 0:0:1 +0900", "", "a=1"],
  ["a=1", "/v1/apiary", undefined],
  ["a=1; path=/", "/other", "a=1"],
  ["a=1; Path=/", "https://sub.api.broker.example/", undefined],
  ["a=1; Path=/; Domain=.Broker.example", "https://www.broker.example/", "a=1"],
  ["a=1; Path=/; Domain=broker.example", "https://otherbroker.example/", undefined],
  ["a=1; Path=/; Domain=other.example", "https://other.example/", undefined],
  ["a=1; Path=/; Secure", "http://api.broker.example/", undefined],
  [" a = b=c== ; HttpOnly", "", "a=b=c=="],
  [["a=1", "a=2"], "", "a=2"],
  [["a=1; Path=/", "a=2; Path=/v1"], "", "a=2"],
  [["a=1", "a=; Max-Age=0"], "", undefined],
  [["a=1", "a=; Expires=Thu, 01-Jan-1970 00:00:01 GMT"], "", undefined],
  ["a=1; Expires=soon", "", "a=1"],
  [["", "a", "=1", "b=\u0000"], "", undefined],
])("after Set-Cookie %j, a request to %j carries %j", (lines, to, expected) => {
  expect(sent(lines, to)).toBe(expected);
});

test("a cookie lasts for its Max-Age, whatever Expires says", () => {
  const line = "a=1; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Max-Age=60";
  expect([59_999, 60_000].map((afterMs) => sent(line, "", { afterMs }))).toEqual(["a=1", undefined]);
});

test("a secure cookie goes back to a gateway on this machine that has no TLS", () => {
  expect(sent("a=1; Secure", "", { from: "http://127.0.0.1:5000/v1/api/tickle" })).toBe("a=1");
});
