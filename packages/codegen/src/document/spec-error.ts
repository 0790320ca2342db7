/** A fault in a spec, an overlay or another input, with a message meant for the person who gave it. */
export class SpecError extends Error {
  override readonly name = "SpecError";
}
