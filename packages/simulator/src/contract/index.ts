import { vi } from "vitest";
import { testApproval } from "./approval.js";
import { testCapabilities } from "./capabilities.js";
import { testFaults } from "./faults.js";
import { testGroups } from "./groups.js";
import { testInstruments } from "./instruments.js";
import { testKinds } from "./kinds.js";
import { testLedger } from "./ledger.js";
import { testLifecycle } from "./lifecycle.js";
import { testMarket } from "./market.js";
import { testOrders } from "./orders.js";
import { testReads } from "./reads.js";
import { testRisk } from "./risk.js";
import { testSequences } from "./sequences.js";
import { testSoak } from "./soak.js";
import { testStreams } from "./streams.js";
import { type Contract, type ContractSubject, contractOf } from "./subject.js";
import { testTruth } from "./truth.js";
import { testVerbs } from "./verbs.js";
import { testWriteFaults } from "./write-faults.js";

export type { ContractSubject };

/** `faults` and `soak` are slow, and run only when they are named. */
export type ContractSuite =
  | "capabilities"
  | "reads"
  | "truth"
  | "verbs"
  | "market"
  | "orders"
  | "kinds"
  | "groups"
  | "lifecycle"
  | "instruments"
  | "ledger"
  | "risk"
  | "approval"
  | "sequences"
  | "streams"
  | "faults"
  | "soak";

const QUICK = {
  capabilities: testCapabilities,
  reads: testReads,
  truth: testTruth,
  verbs: testVerbs,
  market: testMarket,
  orders: testOrders,
  kinds: testKinds,
  groups: testGroups,
  lifecycle: testLifecycle,
  instruments: testInstruments,
  ledger: testLedger,
  risk: testRisk,
  approval: testApproval,
  sequences: testSequences,
  streams: testStreams,
};
const SUITES: Record<ContractSuite, (contract: Contract) => void> = {
  ...QUICK,
  faults(contract) {
    testFaults(contract);
    testWriteFaults(contract);
  },
  soak: testSoak,
};

/**
 * Declares the Vitest tests that every broker must pass, for the verbs that its capabilities list, in each scenario of
 * its simulator. Call it at the top level of a test file. It raises that file's time-out, since Vitest's 5 s are too few.
 */
export function testContract(
  subject: ContractSubject,
  { suites = Object.keys(QUICK) as ContractSuite[] }: { readonly suites?: readonly ContractSuite[] } = {},
): void {
  const contract = contractOf(subject);
  vi.setConfig({ testTimeout: suites.every((suite) => suite in QUICK) ? 60_000 : 600_000 });
  for (const suite of suites) {
    if (!Object.hasOwn(SUITES, suite))
      throw new RangeError(`The suites are ${Object.keys(SUITES).join(", ")}: ${suite}`);
    SUITES[suite](contract);
  }
}
