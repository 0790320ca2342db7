import { type Broker, BrokerError } from "brokerline";
import { name, type Tool } from "./tool.js";

const accountId = name.optional().describe("An id from list_accounts. Not needed where there is only one.");

/** Lets each tool's `accountId` be left out. The tool itself always gets one, so a confirmation is bound to it. */
export function withOnlyAccount(broker: Broker, tools: readonly Tool[]): Tool[] {
  let known: string | undefined;

  async function onlyAccount(signal: AbortSignal): Promise<string> {
    const ids = known === undefined ? ((await broker.accounts?.({ signal })) ?? []).map(({ id }) => id) : [known];
    known = ids.length === 1 ? ids[0] : undefined;
    if (known !== undefined) return known;
    throw new BrokerError("invalid_argument", `This log-in has ${ids.length} accounts, so accountId is needed`, {
      nextStep: "Ask the person which account they mean.",
      details: { accounts: ids },
    });
  }

  return tools.map((tool) => {
    if (!("accountId" in tool.input.shape)) return tool;
    return {
      ...tool,
      input: tool.input.extend({ accountId }),
      run: async (input, call) =>
        tool.run({ ...input, accountId: input.accountId ?? (await onlyAccount(call.signal)) }, call),
    };
  });
}
