import type { Failure, Judge } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";

export const HUMAN_CHECK: Failure = {
  code: "human_check_required",
  nextStep: "Do this in a browser. After a log-in there from this IP address, pass its token as `refreshToken`.",
};

/** The status and the field that carry these words are unconfirmed. */
export const isFromElsewhere = (text: string): boolean => /IP diferit/i.test(text);

/** Whether the broker itself said no, as opposed to failing, or a proxy answering for it. */
export function isRefusal(reply: Reply): boolean {
  if (reply.kind === "html") return false;
  if (reply.ok) return Boolean(reply.field("error")) || reply.field("success") === false;
  return [400, 401, 403].includes(reply.status);
}

export const mentionsCaptcha = (reply: Reply): boolean => /captcha/i.test(reply.text);

export function demandsCaptcha(reply: Reply): Failure | undefined {
  return (isRefusal(reply) || reply.status === 403) && mentionsCaptcha(reply) ? HUMAN_CHECK : undefined;
}

export function isAuthFailure(reply: Reply): boolean {
  if (!isRefusal(reply)) return false;
  return reply.status > 400 || /invalid_grant/.test(reply.text) || isFromElsewhere(reply.text);
}

/** ASP.NET names what is wrong with each field under `ModelState`. */
function fieldErrors(reply: Reply): string | undefined {
  const fields = Object.entries(Object(reply.field("ModelState")));
  const said = fields.map(([name, errors]) => `${name}: ${errors}`).join("; ") || reply.field("Message");
  return typeof said === "string" ? said : undefined;
}

export const judge: Judge = (reply) => {
  if (reply.ok && !isRefusal(reply)) return undefined;
  const brokerMessage = fieldErrors(reply);
  return demandsCaptcha(reply) ?? { code: isAuthFailure(reply) ? "session_expired" : undefined, brokerMessage };
};
