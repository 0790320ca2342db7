export type ChangeKind =
  | "operation-added"
  | "operation-removed"
  | "operation-renamed"
  | "path-renamed"
  | "message-added"
  | "message-removed"
  | "parameter"
  | "request-body"
  | "response"
  | "schema"
  | "servers"
  | "security"
  | "mark";

/** One difference in meaning between two descriptions. */
export interface SpecChange {
  kind: ChangeKind;
  /** Whether a program that worked against the old description may fail against the new one. */
  breaking: boolean;
  /** `GET /accounts/{id}`, `message tick`, `security scheme oauth` or `rate limit orders`. */
  subject: string;
  /** The place within the subject, such as `response 200: positions[].price`. */
  location?: string;
  message: string;
}

/** A change whose subject the caller knows. */
export type Finding = Omit<SpecChange, "subject">;

/** Who writes a value: the client (`request`) or the broker (`response`). */
export type Direction = "request" | "response";
