/** The source of the helpers in a generated schemas.ts, each printed only where it is used. */
export const HELPERS = {
  $int64: "const $int64 = z.union([z.int(), z.bigint()]);",

  $ownKeys: `/** zod reads inherited keys such as \`constructor\` and drops \`__proto__\`; this checks a bare copy instead. */
function $ownKeys<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.custom<T>().superRefine((value, context) => {
    const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
    const issues = schema.safeParse(isRecord ? Object.assign(Object.create(null), value) : value).error?.issues ?? [];
    for (const { path, message } of issues) context.addIssue({ code: "custom", path, message });
  });
}`,

  $tagged: `/** A union in which a listed tag must fit the member that it names, and an unlisted one may fit any. */
function $tagged<const Members extends readonly z.ZodType[]>(
  key: string,
  tags: unknown[][],
  members: Members,
): z.ZodUnion<Members[number][]> {
  const memberOf = new Map(tags.flatMap((values, index) => values.map((tag) => [tag, index] as const)));
  const params = { path: [key], error: "Names another variant", abort: true };
  return z.union(
    members.map((member: Members[number], index) =>
      member.refine((value) => (memberOf.get(Object(value)[key]) ?? index) === index, params),
    ),
  );
}`,
};
