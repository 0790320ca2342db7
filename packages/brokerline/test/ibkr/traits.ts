import { bracket } from "../keys/write-arguments.js";

export const traits = {
  haltedSymbol: "BARRED",
  writes: { placeBracket: bracket },
};
