import { BrokerError } from "../core/errors.js";

export const LARGEST_VALUE = 1024 * 1024;

export function checkSize(value: string): void {
  if (Buffer.byteLength(value) > LARGEST_VALUE) {
    throw new BrokerError("invalid_argument", "A stored value can be at most 1 MiB");
  }
}
