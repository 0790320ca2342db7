import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import {
  CallToolRequestSchema,
  type CallToolResult,
  ListToolsRequestSchema,
  type TextContent,
} from "@modelcontextprotocol/sdk/types.js";
import { BrokerError } from "brokerline";
import { z } from "zod";
import { failureOf } from "../failure.js";
import { plain, sizeOf } from "../plain.js";
import { askerOf } from "./person.js";
import { type Call, describeTool, type Tool } from "./tool.js";

const LARGEST_RESULT = 50_000;

const textOf = (value: unknown): TextContent => ({ type: "text", text: JSON.stringify(value) });

/** Serves the tools. The SDK's own dispatch is not used, since its errors have no code and no next step. */
export class Toolbox {
  readonly #tools: ReadonlyMap<string, Tool>;
  readonly #running = new Set<Promise<unknown>>();

  /** What `notices` returns is added to the next result, whichever tool that is from. */
  constructor(server: Server, tools: readonly Tool[], notices: () => readonly object[]) {
    this.#tools = new Map(tools.map((tool) => [tool.name, tool]));
    server.registerCapabilities({ tools: {} });
    server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: tools.map(describeTool) }));
    server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal, requestId }) => {
      const answer = this.#answer(params.name, params.arguments, { signal, ask: askerOf(server, requestId, signal) });
      this.#running.add(answer);
      const result = await answer;
      this.#running.delete(answer);
      // The answer to a cancelled request is dropped, and its notices would go with it.
      if (!signal.aborted) result.content.push(...notices().map(textOf));
      return result;
    });
  }

  /** Runs a tool, and checks what goes in and what comes out. */
  async run(name: string, input: unknown, call: Call): Promise<Record<string, unknown>> {
    const tool = this.#tools.get(name);
    if (!tool) {
      const nextStep = `Use one of ${[...this.#tools.keys()].join(", ")}.`;
      throw new BrokerError("not_found", `There is no tool ${JSON.stringify(name)}`, { nextStep });
    }
    const given = tool.input.safeParse(input ?? {});
    if (!given.success) throw new BrokerError("invalid_argument", z.prettifyError(given.error));
    const { data, error } = tool.output.safeParse(plain(await tool.run(given.data, call)));
    if (error) {
      // Any other code would say that nothing was sent.
      const code = tool.writes ? "order_outcome_unknown" : "invalid_reply";
      throw new BrokerError(code, `The broker's answer does not fit the model: ${z.prettifyError(error)}`);
    }
    if (!tool.writes && sizeOf(data) > LARGEST_RESULT) {
      throw new BrokerError("reply_too_large", `The result has more than ${LARGEST_RESULT} characters`);
    }
    return data;
  }

  async idle(): Promise<void> {
    await Promise.all(this.#running);
  }

  async #answer(name: string, input: unknown, call: Call): Promise<CallToolResult> {
    try {
      const result = await this.run(name, input, call);
      return { content: [textOf(result)], structuredContent: result };
    } catch (error) {
      // Text alone: clients check structured content against the tool's output schema.
      return { content: [textOf({ error: failureOf(error) })], isError: true };
    }
  }
}
