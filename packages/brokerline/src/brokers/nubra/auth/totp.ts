import { BrokerError } from "../../../core/errors.js";
import type { CallOptions } from "../../../model/options.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { totp } from "../../../otp/totp.js";
import { withOtp } from "../../../otp/with-otp.js";
import type { Parts } from "../parts.js";
import { tokenIn } from "./code.js";

export interface NubraTotpEnrolment extends WriteOptions {
  /** Keeps the new secret, for `totpSecret`. TOTP is switched on only after this has succeeded. */
  save(enrolment: { readonly secret: string; readonly qrImage: string | undefined }): void | Promise<void>;
}

export async function enrolTotp(parts: Parts, enrolment: NubraTotpEnrolment): Promise<void> {
  const { context, transport, settings } = parts;
  if (typeof enrolment?.save !== "function") {
    throw new BrokerError("invalid_argument", "enrolTotp needs a `save` function: Nubra shows the secret only once");
  }
  const { signal } = enrolment;
  const offer = (await transport.call("generateTotpSecret", { signal }))?.data;
  const secret = tokenIn(parts, offer, "secret_key");
  await enrolment.save({ secret, qrImage: offer.qr_image });
  const confirm = async (code: () => Promise<string>): Promise<unknown> =>
    transport.call("enableTotp", { body: { mpin: settings.mpin, totp: await code() }, signal });
  await withOtp(context, totp(secret), {}, confirm, signal);
}

export async function removeTotp({ transport, settings }: Parts, options?: CallOptions): Promise<void> {
  await transport.call("disableTotp", { body: { mpin: settings.mpin }, signal: options?.signal });
}
