/** One value's fate: it passed unless it has a `problem` or was `leftOut`. */
export interface Outcome {
  /** A JSON pointer into the description, or a sample's file. */
  where: string;
  problem?: string;
  leftOut?: string;
}
