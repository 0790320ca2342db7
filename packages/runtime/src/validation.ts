import type { ReplyCheck, SuccessfulReply } from "./client-types.js";
import { type OperationSchemas, responseSchema, type ValidationIssue } from "./operation.js";

const SHOWN_ISSUES = 3;

/** A successful reply that breaks its schema. The request has been carried out, and must not be sent again blindly. */
export class InvalidReplyError extends Error {
  override readonly name = "InvalidReplyError";
  readonly issues: readonly ValidationIssue[];
  readonly #reply: SuccessfulReply;

  constructor(reply: SuccessfulReply, issues: readonly ValidationIssue[]) {
    const faults = issues.slice(0, SHOWN_ISSUES).map(({ path, message }) => `/${path.join("/")}: ${message}`);
    super(`${reply.operation.id} succeeded, but its reply breaks the schema: ${faults.join("; ")}`);
    this.issues = issues;
    this.#reply = reply;
  }

  /** Not a field, since errors get logged and a reply may hold a token. */
  get reply(): SuccessfulReply {
    return this.#reply;
  }
}

/** A check for the `validate` option. It throws, unless `onInvalid` takes the error; the reply is then returned. */
export function replyValidator(
  operationSchemas: Readonly<Record<string, OperationSchemas>>,
  onInvalid?: (error: InvalidReplyError) => void,
): ReplyCheck {
  return (reply) => {
    const result = responseSchema(operationSchemas[reply.operation.id], reply.response.status)?.safeParse(reply.data);
    if (!result || result.success) return;
    const error = new InvalidReplyError(reply, result.error.issues);
    if (!onInvalid) throw error;
    onInvalid(error);
  };
}
