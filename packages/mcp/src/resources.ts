import { type McpServer, ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js";
import { ErrorCode, McpError, type ReadResourceResult } from "@modelcontextprotocol/sdk/types.js";
import type { Broker } from "brokerline";
import { failureOf } from "./failure.js";
import type { Toolbox } from "./tools/toolbox.js";

const mimeType = "application/json";

/** Resources have no error result, so a failure is a protocol error with the same facts as its `data`. */
async function reporting<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const failure = failureOf(error);
    throw new McpError(ErrorCode.InternalError, `${failure.code}: ${failure.message}`, failure);
  }
}

/** Each resource is the first page of a tool's list, so that tool can go on from its cursor. */
export function addResources(mcp: McpServer, broker: Broker, toolbox: Toolbox, profile: string | undefined): void {
  const root = profile === undefined ? "brokerline://" : `brokerline://profiles/${encodeURIComponent(profile)}/`;
  const [prefix, suffix] = profile === undefined ? ["", ""] : [`${profile}/`, ` (${profile})`];
  const read = (uri: URL, tool: string, input: () => object, signal: AbortSignal): Promise<ReadResourceResult> =>
    reporting(async () => {
      const page = await toolbox.run(tool, { ...input(), ...(profile && { profile }), limit: 500 }, { signal });
      return { contents: [{ uri: uri.href, mimeType, text: JSON.stringify(page) }] };
    });

  const { accounts, positions } = broker;
  if (!accounts) return;
  mcp.registerResource(
    `${prefix}accounts`,
    `${root}accounts`,
    { title: `Accounts${suffix}`, description: "The accounts of this log-in.", mimeType },
    (uri, { signal }) => read(uri, "list_accounts", () => ({}), signal),
  );

  if (!positions) return;
  const template = new ResourceTemplate(`${root}accounts/{accountId}/positions`, {
    list: ({ signal }) =>
      reporting(async () => ({
        // Numbered, not named: an account's name is the broker's text.
        resources: (await accounts({ signal })).map(({ id }, index) => ({
          uri: `${root}accounts/${encodeURIComponent(id)}/positions`,
          name: `${prefix}positions-${index + 1}`,
          title: `Positions of account ${index + 1}${suffix}`,
        })),
      })),
  });
  mcp.registerResource(
    `${prefix}positions`,
    template,
    { title: `Positions${suffix}`, description: "What an account holds.", mimeType },
    (uri, { accountId }, { signal }) =>
      read(uri, "list_positions", () => ({ accountId: decodeURIComponent(String(accountId)) }), signal),
  );
}
