import { Reply } from "../../kit/index.js";

export function failure(status: number, error: string): Reply {
  return new Reply(status, { error, statusCode: status });
}

export function badRequest(reason: string): Reply {
  return failure(400, `Bad Request: ${reason}`);
}

export const UNAUTHORIZED = new Reply(401);
