// What our own simulators share besides the kit: general helpers, which a simulator in another package can do without.
export { makeJwt, verifyRs256 } from "./auth/jwt.js";
export { randomHex } from "./auth/tokens.js";
export { makeTotpSecret, totpAt } from "./auth/totp.js";
export { Listeners } from "./listeners.js";
export { isoDate } from "./time/units.js";
export { MUMBAI_HOURS } from "./trading/hours.js";
export { AMERICAN_LISTINGS, round } from "./trading/instrument.js";
export { changedFields } from "./trading/quote.js";
export { type SubPosition, subPositions } from "./trading/sub-positions.js";
export { float32, protobuf } from "./wire/protobuf.js";
export { commaList, hasMediaType, isRecord, percentDecode, tryJson } from "./wire/request.js";
