import { join } from "node:path";
import { ROOT } from "../../../../test/support/paths.js";
import { CONFIG_NAME, loadProject } from "../../src/project/config.js";
import { chooseSpecs } from "../../src/project/spec.js";

/** This repository's specs, by name. */
export const SPECS = Object.fromEntries(
  chooseSpecs(loadProject(join(ROOT, CONFIG_NAME))).map((spec) => [spec.name, spec]),
);
