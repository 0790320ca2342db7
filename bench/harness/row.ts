/** A row without a target is there for information. */
export type Target = { readonly atLeast: number } | { readonly atMost: number } | "none";

export interface Figures {
  readonly ours: number;
  readonly baseline: number;
  readonly unit: string;
  readonly note?: string | undefined;
}

export interface Row extends Partial<Figures> {
  readonly name: string;
  /** Ours over the baseline; `null` where it could not be measured. */
  readonly ratio: number | null;
  readonly target: number;
  readonly bound: "at least" | "at most" | "none";
  readonly met: boolean;
}

const rounded = (value: number): number => Number(value.toPrecision(4));

function judged(name: string, ratio: number | null, target: Target): Row {
  if (target === "none") return { name, ratio, target: 0, bound: "none", met: ratio !== null };
  if ("atLeast" in target) {
    return { name, ratio, target: target.atLeast, bound: "at least", met: ratio !== null && ratio >= target.atLeast };
  }
  return { name, ratio, target: target.atMost, bound: "at most", met: ratio !== null && ratio <= target.atMost };
}

/** Makes a row for each of `targets` from the figures of the same name. If `measure` fails, they say why and are not met. */
export async function rows<Name extends string>(
  targets: Record<Name, Target>,
  measure: () => Promise<Record<NoInfer<Name>, Figures>>,
): Promise<Row[]> {
  const names = Object.keys(targets) as Name[];
  try {
    const figures = await measure();
    return names.map((name) => {
      const { ours, baseline, ...rest } = figures[name];
      if (!(ours > 0 && baseline > 0)) throw new Error(`the figures ${ours} and ${baseline} give no ratio`);
      const row = judged(name, rounded(ours / baseline), targets[name]);
      return { ...row, ours: rounded(ours), baseline: rounded(baseline), ...rest };
    });
  } catch (error) {
    const note = `Not measured: ${error instanceof Error ? error.message : error}`;
    return names.map((name) => ({ ...judged(name, null, targets[name]), note }));
  }
}

export function row(name: string, target: Target, measure: () => Promise<Figures>): Promise<Row[]> {
  return rows({ [name]: target }, async () => ({ [name]: await measure() }));
}
