import { encodingOf, isLoopback, withPlainLines } from "@brokerline/runtime/internal";
import { expect, test } from "vitest";

const little = (text) => Buffer.from(text, "utf16le");

test.each([
  ["nothing", Buffer.alloc(0), 2, "utf-8"],
  ["UTF-8 with a mark", Buffer.from("\uFEFF{}"), 2, "utf-8"],
  ["a mark", little("\uFEFF一"), 2, "utf-16le"],
  ["a big-endian mark", little("\uFEFF一").swap16(), 2, "utf-16be"],
  ["one ASCII character", little("1"), 2, "utf-16le"],
  ["one big-endian ASCII character", little("1").swap16(), 2, "utf-16be"],
  ["a binary key with zeros further on", Buffer.from([7, 7, 7, 0, 7, 0, 7, 0, 7, 0]), 2, "utf-8"],
  ["a start in another script", little("一码 4821"), 4096, "utf-16le"],
  ["a stray zero", Buffer.from("a\0 code is 4821"), 4096, "utf-8"],
])("the encoding of %s", (_, bytes, span, encoding) => {
  expect(encodingOf(bytes, span)).toBe(encoding);
});

test("line ends become one line feed each, also after being converted twice", () => {
  expect(withPlainLines("\uFEFF\uFEFFa\r\nb\r\r\nc\r\rd\n")).toBe("a\nb\nc\n\nd\n");
});

test("a name that only starts or ends like a loopback one is not one", () => {
  const hosts = ["localhost", "127.0.0.2", "::1", "[::1]", "localhost.example", "127.0.0.1.example", "1127.0.0.1"];
  expect(hosts.filter(isLoopback)).toEqual(["localhost", "127.0.0.2", "::1", "[::1]"]);
});
