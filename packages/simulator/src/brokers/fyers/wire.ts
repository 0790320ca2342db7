import { jsonFields, Reply, type Request } from "../../kit/index.js";
import { isRecord } from "../../kit/internal.js";

export const USER_ID = "XS0417";

export type Fields = Record<string, unknown>;

export function ok(fields: object = {}, code = 200, message = ""): Fields {
  return { s: "ok", code, message, ...fields };
}

/** A refusal. It keeps its body, since a batch reports it inside a 200. */
export class Refusal extends Reply {
  readonly fields: Fields;

  constructor(code: number, message: string, status = 400, more: object = {}) {
    const fields = { s: "error", code, message, ...more };
    super(status, fields);
    this.fields = fields;
  }
}

export function demand(condition: unknown, message: string, code = -50): asserts condition {
  if (!condition) throw new Refusal(code, message);
}

export const bodyOf = (request: Request): Fields => jsonFields(request.body);

export const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});

/** The page that `page_no` and `page_size` ask for. */
export function pageOf<Row>(rows: readonly Row[], { query }: Request, largest: number): Row[] {
  const size = Math.min(Number(query.get("page_size") ?? largest), largest);
  const page = Number(query.get("page_no") ?? 1);
  demand(page >= 1 && size >= 1, "Pages are numbered from 1");
  return rows.slice((page - 1) * size, page * size);
}
