import { simulatedBrokers } from "@brokerline/simulator";
import { test } from "vitest";
import { expectNoWriteToPass } from "../access/spellings.js";

test.each(simulatedBrokers)(
  "%s: with trading off, no route, method or spelling gets a write through",
  expectNoWriteToPass,
);
