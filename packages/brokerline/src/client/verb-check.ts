// Nothing runs here. It stops the build where `Verbs` and the model's types differ from the verb table and its schemas.
import type { z } from "zod";
import type { NetPrice, OrderKind, OrderPricing, OrderRequest, Trail, TrailingPricing } from "../model/order.js";
import type { healthSchema } from "../model/schemas/health.js";
import type { VerbInput } from "../model/schemas/inputs.js";
import type { verbTable } from "../model/table.js";
import type { OrderChanges } from "../orders/changes.js";
import type { Describer, OrderOptions } from "../orders/description.js";
import type { EventStream, StreamOptions } from "../stream/subscription.js";
import type { Health } from "./health.js";
import type { BrokerRecords, Verbs as VerbsFor } from "./verbs.js";

type Verbs = VerbsFor<BrokerRecords, OrderKind>;
type Table = typeof verbTable;
type Name = keyof Verbs & keyof Table;
type Same<A, B> = [A, B] extends [B, A] ? true : false;

/**
 * Every field is made required, since a missing optional one would otherwise pass. A broker's own fields are left out.
 * The `infer` makes the compiler compare the fields, where it would take a short cut through `T`.
 */
type Fields<T, Time> = {
  [Key in Exclude<keyof T, "raw" | "frame">]: Key extends "extra" ? true : Plain<T[Key], Time>;
} extends infer Resolved
  ? Resolved
  : never;

/** The members of a union as one object. */
type Flat<Union> = { [Key in keyof Union & string]: Union[Key] };

/** A type in a form that can be compared. A schema is flat where its type is a union, and a list where that is a pair. */
type Plain<T, Time = Date> = T extends Date
  ? Time
  : T extends readonly (infer Item)[]
    ? Plain<Item, Time>[]
    : T extends (OrderPricing | TrailingPricing) & { symbol: string }
      ? Fields<Flat<OrderRequest<unknown, OrderKind>>, Time>
      : T extends Trail | NetPrice
        ? Fields<Flat<T extends Trail ? Trail : NetPrice>, Time>
        : T extends object
          ? Fields<T, Time>
          : T;

type EachPlain<Tuple> = { -readonly [At in keyof Tuple]: Plain<Tuple[At]> };

/** A change may repeat an order's symbol and side but cannot alter them, so no surface offers them. */
type Offered<T> = Same<keyof T, keyof OrderChanges> extends true ? Omit<T, "symbol" | "side"> : T;

type Split<Method> = Method extends (...args: infer All) => unknown
  ? Required<All> extends [...infer Arguments, infer Options]
    ? { arguments: { [At in keyof Arguments]: Offered<Arguments[At]> }; options: NonNullable<Options> }
    : never
  : never;

type ResultOf<Returned> =
  Returned extends EventStream<infer Event>
    ? Exclude<Event, { type: "gap" }>
    : Returned extends AsyncIterable<infer Item>
      ? Item[]
      : Awaited<Returned>;

/** A verb that takes an idempotency key is a write, and the keys know a cancellation by its name. */
type EffectOf<Verb extends Name> = "idempotencyKey" extends keyof Split<Verbs[Verb]>["options"]
  ? Verb extends `cancel${string}`
    ? "cancel"
    : "write"
  : ReturnType<Verbs[Verb]> extends EventStream<unknown>
    ? "stream"
    : "read";

type Schemas<Verb extends Name> = ReturnType<Table[Verb]["schemas"]>;
type Values<Inputs> = { [At in keyof Inputs]: Inputs[At] extends VerbInput ? z.output<Inputs[At]["schema"]> : never };
type OptionOf<Verb extends Name> = Schemas<Verb> extends { options: (infer Input extends VerbInput)[] } ? Input : never;
type Options<Verb extends Name> = { [Input in OptionOf<Verb> as Input["name"]]: z.output<Input["schema"]> };

/** The options that steer a call, which each surface sets in its own way. */
type Control = keyof OrderOptions | keyof StreamOptions;

/** The surfaces add inputs of these names to every verb. */
type Reserved = "raw" | "limit" | "cursor" | "confirmation";

/** Whether the method that an entry names under `Key`, if it names one, takes the verb's arguments. */
type Fits<Verb extends Name, Key extends string, Owner> =
  Table[Verb] extends Record<Key, infer Method>
    ? Method extends keyof Owner
      ? Same<Split<Owner[Method]>["arguments"], Split<Verbs[Verb]>["arguments"]>
      : false
    : true;

interface Checks<Verb extends Name> {
  effect: Same<Table[Verb]["effect"], EffectOf<Verb>>;
  arguments: Same<EachPlain<Values<Schemas<Verb>["arguments"]>>, EachPlain<Split<Verbs[Verb]>["arguments"]>>;
  options: Same<Fields<Options<Verb>, Date>, Fields<Omit<Split<Verbs[Verb]>["options"], Control>, Date>>;
  names: Same<(Schemas<Verb>["arguments"][number]["name"] | keyof Options<Verb>) & Reserved, never>;
  output: Same<Plain<z.output<Schemas<Verb>["output"]>>, Plain<ResultOf<ReturnType<Verbs[Verb]>>, string>>;
  describe: Fits<Verb, "describe", Required<Describer>>;
  preview: Fits<Verb, "preview", Verbs>;
}

type Failed<Verb extends Name> = {
  [Part in keyof Checks<Verb>]: Checks<Verb>[Part] extends true ? never : `${Verb}: ${Part}`;
}[keyof Checks<Verb>];

/** The schema leaves the code of a diagnosis open, so that a new code breaks no reader. */
type OpenHealth = Omit<Health, "diagnosis"> & {
  diagnosis?: Omit<NonNullable<Health["diagnosis"]>, "code"> & { code: string };
};

type Differences =
  | { [Verb in Name]: Failed<Verb> }[Name]
  | `${Exclude<keyof Verbs, keyof Table>}: not in the table`
  | `${Exclude<keyof Table, keyof Verbs>}: not in Verbs`
  | (Same<Plain<z.output<typeof healthSchema>>, Plain<OpenHealth>> extends true ? never : "health: output");

type None<Found extends never> = Found;

/** The compiler's error here names the verb and what differs, such as `"positions: output"`. */
export type VerbsMatchTable = None<Differences>;
