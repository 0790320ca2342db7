import { extractCodeFromEmail } from "brokerline/otp";
import { describe, expect, it } from "vitest";

const FOOTER = `<table><tr><td style="color:#999999;font-size:11px">&copy; 2026 Acme Securities LLC<br>
  4100 Harbor Street, Suite 2200<br>Portland, OR 97205<br>Member no. 283942 | Call 800 555 0142</td></tr></table>`;
const cells = (code) => `<table><tr>${[...code].map((digit) => `<td><b>${digit}</b></td>`).join("\n")}</tr></table>`;
const base64 = (text, encoding) => Buffer.from(text, encoding).toString("base64");
const page = (body) =>
  `<!DOCTYPE html><html><head><style>.c{color:#482100}</style></head><body>${body}${FOOTER}</body>`;
const part = (type, content, encoding) =>
  `Content-Type: ${type}\r\nContent-Transfer-Encoding: base64\r\n\r\n${base64(content, encoding)}\r\n`;
const mail = (subject, body) =>
  Buffer.from(`From: a@acme.example\r\nSubject: =?utf-8?B?${base64(subject)}?=\r\n${body}`);
const html = (subject, body) => mail(subject, part("text/html; charset=utf-8", page(body)));
const plain = (subject, text) => mail(subject, part("text/plain; charset=utf-8", text));
const legacy = (charset, hex) => mail("Acme", part(`text/plain; charset=${charset}`, hex, "hex"));
const multipart = (kind, parts) =>
  `Content-Type: multipart/${kind}; boundary=${kind}\r\n\r\n${parts.map((one) => `--${kind}\r\n${one}`).join("")}--${kind}--\r\n`;

describe("extractCodeFromEmail, on mail as senders lay it out (model-labelled)", () => {
  it.each([
    ["a digit in each cell", html("Log in", `<p>Enter this code:</p>${cells("730518")}`), "730518"],
    ["a character in each cell", html("Log in", `<p>Your verification code</p>${cells("K7P2QX")}`), "K7P2QX"],
    ["halves in two cells", html("Log in", "<p>Your code</p><table><td>730</td><td>518</td></table>"), "730518"],
    ["a dash between cells", html("Log in", `<p>Your code</p>${cells("730-518")}`), "730518"],
    ["wide spacing", html("Log in", "<p>Your code is</p><h1>7&nbsp;3&thinsp;0&ensp;5 1 8</h1>"), "730518"],
    ["the name in the subject alone", html("Your verification code", "<p>Hi Dana,</p><h1>730518</h1>"), "730518"],
    ["the code in the subject alone", html("730518 is your Acme code", "<p>Thanks for joining.</p>"), "730518"],
    ["the code above its name", html("Acme", "<h1>7305</h1><p>Enter this code to log in.</p>"), "7305"],
    [
      "a hidden preheader",
      html("Log in", '<div style="display:none">Code 111222 &zwnj;</div><p>Your code</p><p>730518</p>'),
      "730518",
    ],
    [
      "a preheader of no height",
      html("Log in", '<div style="max-height:0;overflow:hidden">Code 111222</div><p>Your code: 730518</p>'),
      "730518",
    ],
    [
      "a layout whose cells have no font size",
      html("Log in", '<div style="font-size:0px"><p style="font-size:16px">Your code: 730518</p></div>'),
      "730518",
    ],
    [
      "a table of details",
      html(
        "Confirm your withdrawal",
        `<table><tr><td>Account</td><td>50193827</td></tr><tr><td>Amount</td><td>2500</td></tr>
        <tr><td>Security code</td><td>730518</td></tr><tr><td>Location</td><td>Austin 78701</td></tr></table>`,
      ),
      "730518",
    ],
    [
      "a long way from the name to the code",
      html(
        "Acme",
        `<p>Use the verification code below.</p><p>${"We care about your safety. ".repeat(16)}</p><h1>730518</h1>`,
      ),
      "730518",
    ],
    [
      "lines wrapped by the sender",
      plain("Acme", "To log in, please use the verification\r\ncode 730518 within ten\r\nminutes."),
      "730518",
    ],
    [
      "a wrap before the code",
      plain("Acme", "Hello Dana, the one-time code that you asked for is\r\n730518. It lasts ten minutes."),
      "730518",
    ],
    [
      "a wrap after the code",
      plain("Acme", "Hello Dana, to finish logging in please enter 730518\r\nas your code."),
      "730518",
    ],
    ["Japanese with a postcode", plain("認証コードのお知らせ", "認証コード\n730518\n\n〒1060032 東京都港区"), "730518"],
    ["ISO-2022-JP", legacy("iso-2022-jp", "1b24422533213c25491b28423a2037333035"), "7305"],
    ["GB2312", legacy("gb2312", "d1e9d6a4c2eb37333035"), "7305"],
    ["Korean under its Windows name", legacy("ks_c_5601-1987", "c0cec1f5b9f8c8a32037333035"), "7305"],
    [
      "nested parts and an attachment",
      mail(
        "Anmeldung",
        multipart("mixed", [
          multipart("alternative", [
            part("text/plain", "Ihr Code: 730518"),
            part("text/html", page("<p>Ihr Code: 730518</p>")),
          ]),
          `Content-Disposition: attachment; filename=terms.txt\r\n${part("text/plain", "Code: 111222")}`,
        ]),
      ),
      "730518",
    ],
    ["a quoted earlier code", plain("Re: Log in", "Your new code is 730518\n\n> Your code is 111222"), "730518"],
    [
      "an earlier mail below a rule",
      plain("RE: Log in", "Code: 730518\n-----Original Message-----\nCode: 111222"),
      "730518",
    ],
    ["a forwarded mail", html("Fwd: Log in", "<blockquote><p>Your code is 730518</p></blockquote>"), "730518"],
    [
      "a reply that only quotes a code",
      html("Re: Log in", "<p>Thanks</p><blockquote>Your code is 111222</blockquote>"),
      undefined,
    ],
    [
      "a link in place of a code",
      html("Verify your address", '<a href="https://acme.example/v/730518">Verify</a>'),
      undefined,
    ],
    ["a warning", html("Keep your account safe", "<p>We never ask for your verification code.</p>"), undefined],
    [
      "a six-digit postcode on its own line",
      plain(
        "Stay safe",
        "Never share your OTP with anyone.\n\nAcme Broking Ltd\n4th Phase, JP Nagar\nBengaluru\n560078",
      ),
      undefined,
    ],
    [
      "a trade confirmation",
      html(
        "Trade confirmation",
        "<table><tr><td>Order</td><td>730518</td></tr><tr><td>Stock code</td><td>7203</td></tr></table>",
      ),
      undefined,
    ],
  ])("reads %s", async (_, raw, code) => {
    expect(await extractCodeFromEmail(raw)).toBe(code);
  });
});
