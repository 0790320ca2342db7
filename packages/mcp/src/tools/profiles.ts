import { type Broker, BrokerError } from "brokerline";
import { z } from "zod";
import { type Tool, tool } from "./tool.js";

/** One client, or several by the names of their profiles. */
export type Brokers = Broker | Readonly<Record<string, Broker>>;

/** A profile's name goes into schemas, questions and addresses. */
const PROFILE_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_. -]{0,63}$/u;

const isBroker = (given: unknown): given is Broker => typeof Object(given).name === "string";

export function profilesOf(given: Brokers): Map<string, Broker> {
  if (isBroker(given)) return new Map([[given.name, given]]);
  const entries = Array.isArray(given) ? [] : Object.entries(given ?? {});
  if (entries.length > 0 && entries.every(([name, broker]) => PROFILE_NAME.test(name) && isBroker(broker))) {
    return new Map(entries);
  }
  throw new BrokerError("invalid_argument", "The server needs a client, or a record of clients by name", {
    nextStep: "Name each with up to 64 letters, digits, spaces, _, . and -.",
  });
}

function joinTool(first: Tool, byProfile: ReadonlyMap<string, Tool>): Tool {
  // It has no default, so a write never goes to a profile that was only assumed.
  const profile = z.enum([...byProfile.keys()]).describe("Which log-in. Ids belong to the profile that gave them.");
  return {
    ...first,
    input: first.input.safeExtend({ profile }),
    output: first.output.safeExtend({ profile: z.string() }),
    async run({ profile: name, ...input }, call) {
      return { ...(await (byProfile.get(name as string) as Tool).run(input, call)), profile: name };
    },
  };
}

/** One tool of each name, which takes a `profile` and hands the call to that profile's own tool. */
export function joinTools(toolsByProfile: ReadonlyMap<string, readonly Tool[]>): Tool[] {
  const named = new Map<string, { first: Tool; byProfile: Map<string, Tool> }>();
  for (const [profile, tools] of toolsByProfile) {
    for (const own of tools) {
      const entry = named.get(own.name) ?? { first: own, byProfile: new Map() };
      named.set(own.name, entry);
      entry.byProfile.set(profile, own);
    }
  }
  return [...named.values()].map(({ first, byProfile }) => joinTool(first, byProfile));
}

export function profilesTool(brokers: ReadonlyMap<string, Broker>): Tool {
  return tool({
    name: "list_profiles",
    title: "List profiles",
    description: "The log-ins that this server reaches, each with its broker. Other tools take their names as profile.",
    input: z.strictObject({}),
    output: z.object({ items: z.array(z.object({ profile: z.string(), broker: z.string() })) }),
    run: async () => ({ items: [...brokers].map(([profile, { name }]) => ({ profile, broker: name })) }),
  });
}
