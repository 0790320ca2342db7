type Content<Holder> = Holder extends { content: infer Media } ? Media[keyof Media] : undefined;

/** The body of a successful reply to one member of a generated `operations` interface. */
export type ReplyData<Op> = Op extends { responses: infer Replies }
  ? {
      [Status in keyof Replies]: `${Status & (string | number)}` extends `2${string}`
        ? Content<Replies[Status]>
        : never;
    }[keyof Replies]
  : never;

type BodyInput<Op> = Op extends { requestBody: infer Body }
  ? { body: Content<Body> }
  : Op extends { requestBody?: infer Body }
    ? { body?: Content<Body> }
    : unknown;

/** The parameters (`path`, `query`, `header`) and `body` that an operation takes. */
export type CallInput<Op> = (Op extends { parameters: infer Parameters } ? Omit<Parameters, "cookie"> : unknown) &
  BodyInput<Op>;
