import type { Candidate } from "./candidates.js";
import { formOfDigits } from "./form.js";
import { isOtherNumber } from "./other-number.js";
import { Position } from "./position.js";
import type { Reading } from "./reading.js";

/** Whether a short message, taken as a whole, asks for this number, although no word beside it says so. */
export function isAskedFor(reading: Reading, candidate: Candidate): boolean {
  const { code, shape, start, end } = candidate;
  const mayBePhone = code.length > 6 && end - start > code.length;
  if (shape !== "digits" || mayBePhone || formOfDigits(code) < 0 || reading.isAboutOtherThings) return false;
  const at = new Position(reading, candidate);
  if (at.endsAddress || isOtherNumber(reading, candidate, at, reading.mentions.before(start))) return false;

  const kinds = reading.mentions.all.map((mention) => reading.kindOf(mention));
  if (kinds.includes("other")) return false;
  const proves = reading.purposes.all.length > 0 || reading.confirmations.all.length > 0;
  const { isNotice, isMentioned } = reading.payment;
  const asksToApprove = reading.confirmations.all.length > 0 || reading.verbs.all.length > 0;
  if (isNotice || (isMentioned && !asksToApprove && !at.isIntroduced)) return false;
  const isOnTopic = proves || kinds.length > 0;
  const instructs = reading.verbs.all.length > 0;
  const expires = reading.durations.all.length > 0;

  const isOwnSentence = at.opensClause && at.endsClause;
  const isUsualLength = code.length === 6;
  // A warning is often signed with a hotline.
  if (isOwnSentence && reading.warns && !isUsualLength && !at.isIntroduced && start > 0) return false;
  if (isOwnSentence && kinds.length > 0) return true;
  if (isUsualLength && at.followsVerb) return true;
  const isPointedAt = isOwnSentence || at.followsVerb || at.isExplained || at.isIntroduced;
  const standsOut = isPointedAt || (isUsualLength && (instructs || at.endsClause || at.opensClause));
  return standsOut && [isOnTopic, instructs, expires || reading.warns].filter(Boolean).length >= 2;
}
