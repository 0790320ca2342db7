import { composeMail } from "@brokerline/simulator/mail";
import { extractCodeFromEmail } from "brokerline/otp";
import { describe, expect, it } from "vitest";

const from = "Broker <login@mail.broker.example>";
const raw = (...lines) => Buffer.from(lines.join("\r\n"), "latin1");

describe("extractCodeFromEmail", () => {
  it("reads an encoded subject", async () => {
    expect(await extractCodeFromEmail(composeMail({ from, subject: "您的验证码是 482913" }))).toBe("482913");
  });

  it("reads the HTML where the plain part has no code", async () => {
    const mail = { from, subject: "Your log-in code", text: "Open this in a browser.", html: "<h1>482913</h1>" };
    expect(await extractCodeFromEmail(composeMail(mail))).toBe("482913");
  });

  it("reads quoted-printable in a legacy charset, with the code cut by a soft break", async () => {
    const headers = ["Content-Type: text/plain; charset=windows-1251", "Content-Transfer-Encoding: quoted-printable"];
    expect(await extractCodeFromEmail(raw(...headers, "", "=CA=EE=E4: 48=", "21"))).toBe("4821");
  });

  it("reads 8-bit text in a legacy charset", async () => {
    expect(await extractCodeFromEmail(raw("Content-Type: text/plain; charset=koi8-r", "", "\xeb\xcf\xc4 4821"))).toBe(
      "4821",
    );
  });

  it("reads Western European text that declares no charset", async () => {
    expect(await extractCodeFromEmail(raw("Subject: Hola", "", "Tu c\xf3digo es 4821"))).toBe("4821");
  });

  it("gives nothing where the two parts disagree", async () => {
    const mail = { from, subject: "Hello", text: "Your code is 111222", html: "<p>Your code is 333444</p>" };
    expect(await extractCodeFromEmail(composeMail(mail))).toBeUndefined();
  });

  it.each([
    [from, "broker.example", "4821"],
    [from, "LOGIN@mail.broker.example", "4821"],
    [from, "other@mail.broker.example", undefined],
    ['"login@broker.example" <a@other.example>', "broker.example", undefined],
    ["broker.example@other.example", "broker.example", undefined],
    ["a@broker.example.other.example", "broker.example", undefined],
    ["a@notbroker.example", "broker.example", undefined],
  ])("matches the sender %s against %s by its address", async (sender, filter, code) => {
    expect(await extractCodeFromEmail(composeMail({ from: sender, subject: "Code: 4821" }), { from: filter })).toBe(
      code,
    );
  });

  it("filters on the subject", async () => {
    const mail = composeMail({ from, subject: "Withdrawal", text: "Code: 4821" });
    expect(await extractCodeFromEmail(mail, { subject: /^With/ })).toBe("4821");
    expect(await extractCodeFromEmail(mail, { subject: "log-in" })).toBeUndefined();
  });

  it("refuses an e-mail over the limit", async () => {
    await expect(extractCodeFromEmail(Buffer.alloc(26 * 2 ** 20))).rejects.toMatchObject({ code: "invalid_argument" });
  });
});
