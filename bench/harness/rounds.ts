export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export type Sample = Readonly<Record<string, number>>;

function medians<Taken extends Sample>(samples: readonly Taken[]): Taken {
  const keys = Object.keys(samples[0] ?? {});
  return Object.fromEntries(keys.map((key) => [key, median(samples.map((sample) => sample[key] ?? NaN))])) as Taken;
}

/** Runs the sides in turn, in an order that flips each round so that drift favours none, and gives each one's medians. */
export async function interleave<Side extends string, Taken extends Sample>(
  { rounds, warmUps = 1 }: { rounds: number; warmUps?: number },
  sides: Record<Side, () => Promise<Taken>>,
): Promise<Record<Side, Taken>> {
  const runs = (Object.keys(sides) as Side[]).map((side) => ({ side, samples: [] as Taken[] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { side, samples } of runs.reverse()) {
      const sample = await sides[side]();
      if (round >= 0) samples.push(sample);
    }
  }
  return Object.fromEntries(runs.map(({ side, samples }) => [side, medians(samples)])) as Record<Side, Taken>;
}

export async function timed(work: () => unknown): Promise<{ ms: number }> {
  const start = performance.now();
  await work();
  return { ms: performance.now() - start };
}
