/** RFC 5530's codes for trouble on the server's side, and those that Gmail and Outlook add. */
const BUSY_CODE = /^(?:UNAVAILABLE|LIMIT|INUSE|SERVERBUG|THROTTLED|OVERQUOTA)$/;
const BUSY_TEXT =
  /connections|too many (?:\w+ )?(?:sessions|requests|commands)|rate.?limit|throttl|busy|temporar|try (?:again )?later|bandwidth|not connected/i;
const LOCKOUT_TEXT = /too many (?:\w+ ){0,2}(?:fail|attempts|invalid|bad)|locked|disabled|blocked/i;
const CREDENTIAL_CODE = /^(?:AUTHENTICATIONFAILED|AUTHORIZATIONFAILED|EXPIRED|CONTACTADMIN|PRIVACYREQUIRED)$/;
/** Too few to lock a mailbox, should the password really have been changed. */
const MOST_UNEXPLAINED = 2;

/** Tells the failures of one wait that will pass from those that will not. */
export class Refusals {
  #hasLoggedIn = false;
  #unexplained = 0;

  loggedIn(): void {
    this.#hasLoggedIn = true;
    this.#unexplained = 0;
  }

  /** Trying a refused password again gets a mailbox locked; a bad certificate or a missing folder does not mend itself. */
  judge(error: unknown): "busy" | "passing" | "lasting" {
    const { authenticationFailed, responseStatus, responseText = "", reason = "", serverResponseCode } = Object(error);
    const { mailboxMissing, tlsFailed, code } = Object(error);
    const [said, isWrongPassword] = [`${responseText} ${reason}`, CREDENTIAL_CODE.test(serverResponseCode)];
    if (authenticationFailed && LOCKOUT_TEXT.test(said)) return "lasting";
    if (BUSY_CODE.test(serverResponseCode) || (BUSY_TEXT.test(said) && !isWrongPassword && !mailboxMissing))
      return "busy";
    if (authenticationFailed && responseStatus) {
      // Outlook now and then refuses, with no reason, a password that it has just taken.
      return this.#hasLoggedIn && !isWrongPassword && ++this.#unexplained <= MOST_UNEXPLAINED ? "passing" : "lasting";
    }
    return mailboxMissing || (tlsFailed && !code) || /CERT|SIGNATURE/.test(code) ? "lasting" : "passing";
  }
}
