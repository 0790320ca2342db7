import { testContract } from "@brokerline/simulator/contract";
import { acmeTrade, definition } from "../src/index.js";
import { simulator } from "../src/simulator/index.js";

testContract({ definition, create: acmeTrade, simulator }, { suites: ["faults", "soak"] });
