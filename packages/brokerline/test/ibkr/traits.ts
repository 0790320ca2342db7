import { bracket } from "../keys/write-arguments.js";

export const traits = {
  writes: { placeBracket: bracket },
};
