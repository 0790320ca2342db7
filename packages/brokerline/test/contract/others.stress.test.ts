import { testContract } from "@brokerline/simulator/contract";
import { SUBJECTS } from "./brokers.js";

for (const subject of SUBJECTS.slice(2)) testContract(subject);
