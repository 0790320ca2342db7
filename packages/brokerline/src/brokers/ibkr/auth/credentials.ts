import type { KeyFile } from "./keys.js";

/** From IBKR's self-service portal for first-party OAuth. */
export interface OAuth1Credentials {
  readonly consumerKey: string;
  readonly accessToken: string;
  readonly accessTokenSecret: string;
  /** The private RSA signature key, in PEM form. */
  readonly signingKey: KeyFile;
  /** The private RSA encryption key, in PEM form. */
  readonly encryptionKey: KeyFile;
  /** The Diffie-Hellman prime in hex, or the dhparam PEM file. */
  readonly dhPrime: KeyFile;
  /** Default: `limited_poa`, or `test_realm` for the key `TESTCONS`. */
  readonly realm?: string | undefined;
}

/** For OAuth 2.0 with `private_key_jwt`. */
export interface OAuth2Credentials {
  readonly clientId: string;
  readonly keyId: string;
  /** The private RSA key, in PEM form. */
  readonly privateKey: KeyFile;
  readonly username: string;
  /** The public address that requests come from. IBKR binds the session to it. */
  readonly ip: string;
}
