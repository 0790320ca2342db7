import { testContract } from "@brokerline/simulator/contract";
import { SUBJECTS } from "./brokers.js";

for (const subject of SUBJECTS)
  testContract(subject, { suites: ["kinds", "groups", "lifecycle", "instruments", "ledger"] });
