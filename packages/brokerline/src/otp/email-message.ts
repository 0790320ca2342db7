import { codeOfEmail, type Email, passesFilters } from "./extract/email.js";
import type { Message } from "./inbox.js";

export function emailMessage(email: Email, taken?: Message["taken"]): Message {
  return {
    text: `${email.subject}\n${email.bodies[0]}`,
    passes: (options) => passesFilters(email, options),
    code: (options) => codeOfEmail(email, options),
    sender: ({ from }) => (from ? "expected" : undefined),
    taken,
  };
}
