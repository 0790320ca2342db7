import type { Tool as ToolDescription } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";

/** What a tool knows of the request that it serves. */
export interface Call {
  readonly signal: AbortSignal;
  /** Puts a yes-or-no question to the person. Absent where the client cannot. */
  readonly ask?: ((question: string) => Promise<boolean>) | undefined;
}

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  readonly title: string;
  /** Fixed text. Nothing that came from a broker goes here. */
  readonly description: string;
  readonly input: Input;
  readonly output: z.ZodObject;
  /** Whether it changes anything at the broker. */
  readonly writes?: boolean;
  run(input: z.output<Input>, call: Call): Promise<object>;
}

/** Types `run` by `input`. */
export function tool<Input extends z.ZodObject>(definition: Tool<Input>): Tool {
  return definition;
}

export const name = z.string().min(1).max(200);

/** Every word of a schema takes room in the assistant's context, so what tells it nothing is left out. */
function jsonSchemaOf(schema: z.ZodObject): ToolDescription["inputSchema"] {
  const { $schema: _dialect, ...json } = z.toJSONSchema(schema, {
    io: "input",
    override({ jsonSchema }) {
      if (jsonSchema.format) delete jsonSchema.pattern;
      delete jsonSchema.properties?.raw;
    },
  });
  return json as ToolDescription["inputSchema"];
}

export function describeTool({ name, title, description, input, output, writes = false }: Tool): ToolDescription {
  return {
    name,
    title,
    description,
    inputSchema: jsonSchemaOf(input),
    outputSchema: jsonSchemaOf(output),
    annotations: { readOnlyHint: !writes, destructiveHint: writes, openWorldHint: true },
  };
}
