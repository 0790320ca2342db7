// The plain tests must stay quick, so they hold two brokers to the contract. others.stress.test.ts has the rest.
import { testContract } from "@brokerline/simulator/contract";
import { SUBJECTS } from "./brokers.js";

for (const subject of SUBJECTS.slice(0, 2)) testContract(subject);
