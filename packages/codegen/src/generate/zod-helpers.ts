/**
 * The source of the helpers in a generated schemas.ts, each printed only where it is used. A schema may be called
 * `Map` or `Set`, so they reach through `globalThis` for any global that names.ts does not reserve.
 */
export const HELPERS = {
  $Gives: `/** All that is checked of a schema. Comparing zod's whole types would take the compiler several times as long. */
interface $Gives<T> {
  _zod: { output: T };
}`,

  $deep: `/** Hides a schema's type from the compiler, which gives up on one that is nested too deeply. */
function $deep(schema: z.ZodType): z.ZodType<never> {
  return schema as z.ZodType<never>;
}`,

  $informed: `/** The schemas that a schema has for one key of a value. One that lists no key speaks for all of them. */
function $at(schema: z.core.$ZodType, key: string): z.core.$ZodType[] {
  const inner = (schema as z.core.$ZodTypes)._zod;
  const { def } = inner;
  if ("innerType" in inner) return $at(inner.innerType, key);
  if (def.type === "optional" || def.type === "nullable") return $at(def.innerType, key);
  if (def.type === "union") return def.options.flatMap((option) => $at(option, key));
  if (def.type !== "object") return [def.type === "array" ? def.element : schema];
  const declared = Object.hasOwn(def.shape, key) ? def.shape[key] : undefined;
  if (declared) return [declared];
  const { catchall = schema } = def;
  return catchall._zod.def.type === "unknown" && Object.keys(def.shape).length > 0 ? [] : [catchall];
}

/** The paths of the keys in a value of which these schemas say nothing. */
function $unread(schemas: z.core.$ZodType[], value: unknown): string[][] {
  if (schemas.length === 0) return [[]];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    $unread([...new globalThis.Set(schemas.flatMap((schema) => $at(schema, key)))], item).map((path) => [key, ...path]),
  );
}

/** The faults for which \`rival\`, knowing all the keys that \`member\` knows, refuses what \`member\` did not read. */
function $overlooked(member: z.ZodType, unread: string[][], rival: z.ZodType, value: unknown): z.core.$ZodIssue[] {
  const isOwnKey = (key: string): boolean => $at(member, key).length > 0 && $at(rival, key).length === 0;
  if (rival === member || Object.keys(Object(value)).some(isOwnKey)) return [];
  const issues = rival.safeParse(value).error?.issues ?? [];
  const isOverlooked = ({ code, path }: z.core.$ZodIssue): boolean =>
    code !== "invalid_value" && unread.some((keys) => keys.every((key, index) => key === path[index]?.toString()));
  return issues.every(isOverlooked) ? issues : [];
}

/** A union in which a member cannot admit a wrong field merely by not knowing it. */
function $informed<const Members extends readonly z.ZodType[]>(members: Members): z.ZodType<z.output<Members[number]>> {
  return z.custom<z.output<Members[number]>>().superRefine((value, context) => {
    const errors: z.core.$ZodIssue[][] = [];
    for (const member of members) {
      const { error } = member.safeParse(value);
      const unread = error ? [] : $unread([member], value);
      const rivals = unread.length > 0 ? members : [];
      const issues = error?.issues ?? rivals.flatMap((rival) => $overlooked(member, unread, rival, value));
      if (issues.length === 0) return;
      errors.push(issues);
    }
    context.addIssue({ code: "invalid_union", errors, continue: false });
  });
}`,

  $int64: "const $int64 = z.union([z.int(), z.bigint()]);",

  $integer: `/** A reply's integer may be past 2^53, which \`z.int()\` refuses. */
const $integer = z.number().refine(globalThis.Number.isInteger, "Invalid input: expected int, received number");`,

  $lazy: `/** Builds a schema on first use. The compiler checks that what it lets through is a \`T\`. */
function $lazy<T>(build: () => $Gives<T>): z.ZodType<T> {
  return z.lazy(build as () => z.ZodType<T>);
}`,

  $loose: "const $loose = z.unknown();",

  $long: "const $long = z.union([$integer, z.bigint()]);",

  $object: `type $Listed<T> = { [Key in keyof T as string extends Key ? never : Key]: T[Key] };
type $Shape<T> = {
  [Key in keyof T]-?: {} extends Pick<T, Key> ? z.ZodOptional<z.ZodType<Exclude<T[Key], undefined>>> : z.ZodType<T[Key]>;
};
type $Rest<T> = string extends keyof T ? { [key: string]: T[string & keyof T] } : {};
type $Fields<T> = { [Key in keyof $Listed<T>]-?: unknown } extends infer Keys
  ? { [Key in keyof Keys]: $Gives<T[Key & keyof T]> }
  : never;
export interface $Object<T> extends z.ZodObject<$Shape<$Listed<T>>, { in: $Rest<T>; out: $Rest<T> }> {}

/** A zod object whose fields are built on first use. The compiler checks them against those of \`T\`. */
function $object<T>(catchall: z.ZodType, build: () => $Fields<T>): $Object<T> {
  let shape: unknown;
  return new z.ZodObject({
    type: "object",
    catchall,
    get shape() {
      return (shape ??= build()) as z.ZodRawShape;
    },
  }) as never;
}`,

  $ownKeys: `/** zod reads inherited keys such as \`constructor\` and drops \`__proto__\`; this checks a bare copy instead. */
function $ownKeys<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.custom<T>().superRefine((value, context) => {
    const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
    const issues = schema.safeParse(isRecord ? Object.assign(Object.create(null), value) : value).error?.issues ?? [];
    for (const { path, message } of issues) context.addIssue({ code: "custom", path, message });
  });
}`,

  $strict: "const $strict = z.never();",

  $table: `/** Builds each entry on first use. */
function $table<T>(builders: { [Key in keyof T]: () => T[Key] }): T {
  const table = {} as T;
  for (const key of Object.keys(builders) as (keyof T)[]) {
    let entry: unknown;
    const set = (value: unknown): unknown => (entry = value);
    Object.defineProperty(table, key, { enumerable: true, configurable: true, get: () => entry ?? set(builders[key]()), set });
  }
  return table;
}`,

  $tagged: `/** A union in which a listed tag must fit the member that it names, and an unlisted one may fit any. */
function $tagged<const Members extends readonly z.ZodType[]>(
  key: string,
  tags: unknown[][],
  members: Members,
): z.ZodUnion<Members[number][]> {
  const memberOf = new globalThis.Map(tags.flatMap((values, index) => values.map((tag) => [tag, index] as const)));
  const params = { path: [key], error: "Names another variant", abort: true };
  return z.union(
    members.map((member: Members[number], index) =>
      member.refine((value) => (memberOf.get(Object(value)[key]) ?? index) === index, params),
    ),
  );
}`,

  $where: `/** Also checks what a type cannot say. zod refuses to reshape a refined object, so that starts from the plain one. */
function $where<Schema extends z.ZodType>(schema: Schema, conditions: $$.Condition[]): Schema {
  const refined = schema.superRefine((value, context) => {
    for (const fault of $$.faultsOf(conditions, value)) context.addIssue({ code: "custom", ...fault });
  });
  for (const name of schema instanceof z.ZodObject ? ["pick", "omit", "partial", "exactPartial", "extend"] : []) {
    Object.defineProperty(refined, name, { value: (...options: unknown[]) => Object(schema)[name](...options) });
  }
  return refined;
}`,
};
