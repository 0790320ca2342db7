import type { Field, Type } from "protobufjs";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";
import { BrokerError, messageOf } from "../core/errors.js";

/**
 * Reads one message into plain data, or throws `invalid_reply`. A field that is not on the wire is absent, except that
 * lists and maps are empty. Enums are numbers; a 64-bit integer is a number where that is exact, else a bigint.
 */
export type ProtobufDecoder<Messages> = <Name extends keyof Messages & string>(
  name: Name,
  bytes: Uint8Array,
) => Messages[Name];

type Library = typeof import("protobufjs");
type Fields = Record<string, unknown>;

interface Long {
  readonly low: number;
  readonly high: number;
  readonly unsigned: boolean;
}

const WORD = 2 ** 32;

function exact({ low, high, unsigned }: Long): number | bigint {
  const upper = unsigned ? high >>> 0 : high;
  const near = upper * WORD + (low >>> 0);
  return Number.isSafeInteger(near) ? near : (BigInt(upper) << 32n) + BigInt(low >>> 0);
}

function plainValue(field: Field, value: unknown): unknown {
  if (field.long) return typeof value === "object" ? exact(value as Long) : value;
  const type = field.resolvedType;
  return type && "fieldsArray" in type ? plainMessage(type, Object(value)) : value;
}

function plainMessage(type: Type, message: Fields): Fields {
  const plain: Fields = {};
  for (const field of type.fieldsArray) {
    const value = message[field.name];
    if (field.repeated) plain[field.name] = (value as unknown[]).map((item) => plainValue(field, item));
    else if (field.map) {
      const entries = Object.entries(value as Fields).map(([key, item]) => [key, plainValue(field, item)]);
      plain[field.name] = Object.fromEntries(entries);
    } else if (Object.hasOwn(message, field.name)) plain[field.name] = plainValue(field, value);
  }
  return plain;
}

async function compile<Messages>(schema: string): Promise<ProtobufDecoder<Messages>> {
  const library: Library = (await import("protobufjs")).default;
  // Without it, as after some bundlers, the library would round 64-bit integers in silence.
  if (!library.util.Long) throw new BrokerError("missing_dependency", "protobufjs cannot load the package long");
  const { root } = library.parse(schema, { keepCase: true });
  root.resolveAll();
  const types = new Map<string, Type>();
  return (name, bytes) => {
    const type = types.get(name) ?? root.lookupType(name);
    types.set(name, type);
    try {
      return plainMessage(type, type.decode(bytes) as unknown as Fields) as Messages[typeof name];
    } catch (error) {
      throw new BrokerError("invalid_reply", `The bytes are not a protobuf ${name}: ${messageOf(error)}`);
    }
  };
}

/**
 * A decoder for our own `.proto` text, which is compiled, and the library loaded, on first use. Field names are kept
 * as written. Only `schema` is ever compiled: nothing from the wire chooses more than one of its messages.
 */
export function protobufSchema<Messages>(
  schema: string,
): (context: Pick<Context, "clock">) => Promise<ProtobufDecoder<Messages>> {
  let compiled: Promise<ProtobufDecoder<Messages>> | undefined;
  return ({ clock }) => {
    compiled ??= compile<Messages>(schema);
    return held(clock, compiled);
  };
}
