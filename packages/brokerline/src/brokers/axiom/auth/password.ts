import { pbkdf2 } from "node:crypto";
import { promisify } from "node:util";
import { BrokerError } from "../../../core/errors.js";

/** The same for every user. */
const SALT = "d903a17b35c8ce248f02dcfcf06dcc17d9ae4f9e124c95754928cf4d22c2c4a3";
const ROUNDS = 600_000;
const BYTES = 32;

export async function stretch(password: string, salt: Buffer): Promise<Buffer> {
  if (typeof password !== "string" || password === "") {
    throw new BrokerError("invalid_argument", "The password must be a text that is not empty", { broker: "axiom" });
  }
  return promisify(pbkdf2)(password, salt, ROUNDS, BYTES, "sha256");
}

/** What Axiom takes in place of a password, for the option `passwordHash`. It opens the account just as well. */
export async function axiomPasswordHash(password: string): Promise<string> {
  return (await stretch(password, Buffer.from(SALT, "hex"))).toString("base64");
}
