import { extractCode, extractCodeFromEmail } from "brokerline/otp";
import { expect, it } from "vitest";
import * as fitted from "./lone-numbers.js";
import * as unseen from "./unseen-messages.js";

const CODE = "592047";
const taken = (messages, expected) =>
  messages.filter(([, text]) => extractCode(text.replace("#", CODE), { expected }) === CODE);

it("takes the only number from the expected sender in any language, and none that is shown to be another thing", () => {
  expect(taken(fitted.UNNAMED, true)).toEqual(fitted.UNNAMED);
  expect(taken(fitted.OTHER_NUMBERS, true)).toEqual([]);
});

it("does on unseen messages what the manual says", () => {
  const figures = (messages) => [taken(messages, false).length, taken(messages, true).length, messages.length];
  expect([figures(unseen.UNNAMED), figures(unseen.OTHER_NUMBERS)]).toEqual([
    [0, 84, 84],
    [8, 23, 48],
  ]);
});

it.each([
  ["Register with 730184 or 730185", {}],
  ["Register with 7301", { length: 6 }],
  ["Happy 2027", {}],
  ["Call us on 730184", {}],
  ["Acme Securities, Bengaluru 560001", {}],
  ["Acme AG, Ringweg 5, 10115 Berlin", {}],
  [`${"We have changed our terms. ".repeat(20)}Acme Pte Singapore 018956 and elsewhere`, {}],
  ["Rs 5000 debited from a/c XX1234. UPI 730184. Never share your OTP with anyone", {}],
  ["Purchase of EUR 19.99 at SHOP. Authorization code: 730184", {}],
  ["Your payment code is 730184. Pay at any store within 3 days", {}],
  ["Confirmed. You have received 730184 from JOHN", {}],
])("gives nothing for %j", (text, options) => {
  expect(extractCode(text, { ...options, expected: true })).toBeUndefined();
});

it.each([
  "Your OTP for payment of Rs 500 at SHOP is 730184. Do not share it",
  "Enter 730184 to confirm your payment of $20",
  "Your transaction code is 730184. Valid for 5 minutes",
])("still reads the code that approves a payment: %j", (text) => expect(extractCode(text)).toBe("730184"));

it("expects an e-mail's sender only where `from` names it", async () => {
  const mail = "From: a@broker.example\r\nSubject: Hi\r\n\r\nCláraigh le 730184";
  const options = [{}, { from: "broker.example" }, { from: "broker.example", expected: false }];
  expect(await Promise.all(options.map((each) => extractCodeFromEmail(mail, each)))).toEqual([
    undefined,
    "730184",
    undefined,
  ]);
});
