import { operations } from "@brokerline/axiom-api/operations";
import { prepare } from "../../http/request.js";
import type { AxiomOptions } from "./options.js";
import { eitherForm, type Parts } from "./parts.js";

/** Each balance call, in the form that was last seen working and in its later one. */
const FORMS = { sol: ["solBalances", "solBalancesV3"], tokens: ["tokenAccounts", "tokenAccountsV2"] } as const;

type Form = (typeof FORMS)[keyof typeof FORMS][number];
type BalanceRead = (wallets: string[], signal: AbortSignal | undefined) => Promise<unknown>;

/** Axiom's own balance calls, whose replies are handed over as they come. */
export function balanceReader(
  { transport }: Parts,
  { balancePaths }: AxiomOptions,
  kind: keyof typeof FORMS,
): BalanceRead {
  const inWorkingForm = eitherForm(...(FORMS[kind] as readonly [Form, Form]));
  const path = balancePaths?.[kind];
  return (publicKeys, signal) => {
    async function read(form: Form): Promise<unknown> {
      const request = prepare({ ...operations[form], ...(path && { path }) }, { body: { publicKeys } });
      const { reply, error } = await transport.perform(request, { signal });
      if (error) throw error;
      return reply.data;
    }
    return path ? read(FORMS[kind][0]) : inWorkingForm(read);
  };
}
