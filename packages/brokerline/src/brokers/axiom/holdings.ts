import { operations } from "@brokerline/axiom-api/operations";
import { BrokerError, isBrokerError } from "../../core/errors.js";
import { prepare } from "../../http/request.js";
import { add, type Decimal, toDecimal } from "../../model/decimal.js";
import type { AxiomOptions } from "./options.js";
import type { Parts } from "./parts.js";

/** Each balance call, in the form that was last seen working and in its later one. */
const FORMS = { sol: ["solBalances", "solBalancesV3"], tokens: ["tokenAccounts", "tokenAccountsV2"] } as const;

type Kind = keyof typeof FORMS;
type Row = Readonly<Record<string, unknown>>;
export type BalanceRead = (kind: Kind, wallets: string[], signal: AbortSignal | undefined) => Promise<unknown>;

/** What the portfolio call must be told. It values what it is given, and looks up nothing itself. */
export interface Holdings {
  readonly totalSolBalance: number;
  readonly tokenAddressToAmountMap: Record<string, bigint>;
}

/** Where a form is retired, the other is tried, and is the first from then on. */
export function balanceReader({ transport }: Parts, { balancePaths }: AxiomOptions): BalanceRead {
  const working: Record<Kind, 0 | 1> = { sol: 0, tokens: 0 };
  return async (kind, publicKeys, signal) => {
    async function read(form: 0 | 1): Promise<unknown> {
      const operation = operations[FORMS[kind][form]];
      const request = prepare({ ...operation, path: balancePaths?.[kind] ?? operation.path }, { body: { publicKeys } });
      const { reply, error } = await transport.perform(request, { signal });
      if (error) throw error;
      working[kind] = form;
      return reply.data;
    }
    const first = working[kind];
    return read(first).catch((error: unknown) => {
      if (!isBrokerError(error) || error.status !== 404 || balancePaths?.[kind]) throw error;
      return read(first === 0 ? 1 : 0);
    });
  };
}

function unknownShape(kind: Kind): BrokerError {
  const [operation] = FORMS[kind];
  return new BrokerError(
    "invalid_reply",
    `axiom ${operation}: the reply has an unknown shape, so the holdings are not known`,
    {
      broker: "axiom",
      operation,
      retryable: false,
      nextStep: `\`${operation}()\` gives the reply as it comes. With the amounts, call \`POST /portfolio-v5\` through \`api\`.`,
    },
  );
}

/** Only the fields' names are known, so rows may come in lists or by wallet. Anything else could hide a holding. */
function rowsIn(value: unknown, kind: Kind, wallets: readonly string[], depth = 0): Row[] {
  if (typeof value !== "object" || value === null || depth > 2) throw unknownShape(kind);
  if ((kind === "sol" ? "balanceSol" : "balanceRaw") in value) return [value as Row];
  if (!Array.isArray(value) && Object.keys(value).some((key) => !wallets.includes(key))) throw unknownShape(kind);
  return Object.values(value).flatMap((inner) => rowsIn(inner, kind, wallets, depth + 1));
}

function amountOf(value: unknown, kind: Kind): Decimal {
  const amount = toDecimal(value);
  if (amount === undefined) throw unknownShape(kind);
  return amount;
}

export async function holdingsOf(
  read: BalanceRead,
  wallets: string[],
  signal: AbortSignal | undefined,
): Promise<Holdings> {
  const rowsOf = async (kind: Kind): Promise<Row[]> => rowsIn(await read(kind, wallets, signal), kind, wallets);
  const sol = await rowsOf("sol");
  if (sol.length !== wallets.length) throw unknownShape("sol");
  const tokens = new Map<string, bigint>();
  for (const { tokenAddress, balanceRaw } of await rowsOf("tokens")) {
    const amount = amountOf(balanceRaw, "tokens");
    if (typeof tokenAddress !== "string" || amount.includes(".")) throw unknownShape("tokens");
    tokens.set(tokenAddress, (tokens.get(tokenAddress) ?? 0n) + BigInt(amount));
  }
  return {
    totalSolBalance: Number(sol.map(({ balanceSol }) => amountOf(balanceSol, "sol")).reduce(add)),
    tokenAddressToAmountMap: Object.fromEntries(tokens),
  };
}
