import type { TOTP } from "otpauth";
import { held } from "../core/clock.js";
import { BrokerError } from "../core/errors.js";
import type { OtpSource } from "./source.js";

export interface TotpOptions {
  /** 6 by default. An otpauth URI carries its own `digits`, `periodSeconds` and `algorithm`. */
  readonly digits?: number;
  /** 30 by default. */
  readonly periodSeconds?: number;
  /** SHA1 by default. */
  readonly algorithm?: "SHA1" | "SHA256" | "SHA512";
  /** With less than this left of a window, the code would die on its way, so the next one is awaited. 5000 by default. */
  readonly marginMs?: number;
}

async function generatorFor(secret: string, options: TotpOptions): Promise<TOTP> {
  const { TOTP, URI } = await import("otpauth");
  const { digits = 6, periodSeconds: period = 30, algorithm = "SHA1" } = options;
  try {
    const generator = /^otpauth:/i.test(secret.trim())
      ? URI.parse(secret.trim())
      : new TOTP({ secret: secret.replace(/[\s-]/g, ""), digits, period, algorithm });
    const usable = generator instanceof TOTP && generator.period >= 1 && generator.secret.bytes.length > 0;
    if (usable && /^\d{4,10}$/.test(generator.generate({ timestamp: 0 }))) return generator;
  } catch {
    // The library's message quotes part of the secret.
  }
  throw new BrokerError("invalid_config", "TOTP needs a base32 secret or an otpauth://totp/ URI, and 4 to 10 digits");
}

/** The codes of an authenticator app, from its base32 secret or its `otpauth://totp/` URI. */
export function totp(secret: string, options: TotpOptions = {}): OtpSource {
  return {
    async arm({ clock, signal }) {
      const generator = await held(clock, generatorFor(secret, options));
      const periodMs = generator.period * 1000;
      const marginMs = Math.min(options.marginMs ?? 5000, periodMs / 2);
      return {
        async wait() {
          const now = clock.now();
          const left = periodMs - (now % periodMs);
          if (left > marginMs) return generator.generate({ timestamp: now });
          await clock.sleep(left, signal);
          // A timer can fire a millisecond early, still inside the old window.
          return generator.generate({ timestamp: Math.max(clock.now(), now + left) });
        },
        close: () => {},
      };
    },
  };
}
