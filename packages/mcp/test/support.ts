import { createMcpServer } from "@brokerline/mcp";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { ElicitRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { AjvJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/ajv";
import { expect, onTestFinished } from "vitest";
import { restingOrder, startAny } from "../../brokerline/test/contract/brokers.js";

const ajv = new AjvJsonSchemaValidator();
const compiled = new Map();

/** Compiles each schema once for all tests, and not once for each client. */
const jsonSchemaValidator = {
  getValidator(schema) {
    const key = JSON.stringify(schema);
    if (!compiled.has(key)) compiled.set(key, ajv.getValidator(schema));
    return compiled.get(key);
  },
};

/** The SDK's client, connected to a server over `broker`. With `person`, the client supports elicitation. */
export async function connect(broker, { person = undefined, ...options } = {}) {
  const service = createMcpServer(broker, options);
  const client = new Client(
    { name: "test", version: "1" },
    { capabilities: person ? { elicitation: {} } : {}, jsonSchemaValidator },
  );
  if (person) client.setRequestHandler(ElicitRequestSchema, ({ params }) => person(params.message));
  const [near, far] = InMemoryTransport.createLinkedPair();
  await service.connect(far);
  await client.connect(near);
  onTestFinished(() => service.close());
  // From here on the client checks each result against its tool's output schema.
  const { tools } = await client.listTools();
  const send = (name, input = {}, request = {}) => client.callTool({ name, arguments: input }, undefined, request);
  const call = async (name, input = {}) => {
    const result = await send(name, input);
    expect(JSON.parse(result.content[0].text)).toEqual(result.structuredContent);
    return result.structuredContent;
  };
  const fail = async (name, input = {}) => {
    const result = await send(name, input);
    expect(result.isError).toBe(true);
    return JSON.parse(result.content[0].text).error;
  };
  return { service, client, tools, send, call, fail };
}

export async function serve(name, { sim: settings = {}, client = {}, ...options } = {}) {
  const { sim, broker, account } = await startAny(name, { sim: settings, client });
  return { sim, broker, accountId: account, ...(await connect(broker, { clock: sim.clock, ...options })) };
}

/** A server with order tools. `previewed()` gives the arguments of `place_order` for an order that rests. */
export async function serveOrders(name, options = {}) {
  const served = await serve(name, { allowOrders: true, ...options });
  const confirmed = async (tool, terms) => ({ ...terms, confirmation: (await served.call(tool, terms)).confirmation });
  const previewed = () => confirmed("preview_order", { accountId: served.accountId, order: restingOrder(served.sim) });
  return { ...served, confirmed, previewed };
}
