/** What the harness handed to this process. */
export function input<Input>(): Input {
  return JSON.parse(process.argv[2] ?? "{}");
}

export function report(result: object): void {
  console.log(JSON.stringify(result));
}

/** Imports a library that is installed for the benchmarks alone, so that the type check cannot see it. */
export function importBaseline<Module>(name: string): Promise<Module> {
  return import(name);
}

const MEBIBYTE = 2 ** 20;

export function peakMiB(): number {
  return process.resourceUsage().maxRSS / 1024;
}

/** The heap that a full collection leaves. */
export function liveMiB(): number {
  if (!globalThis.gc) throw new Error("Node.js needs --expose-gc");
  globalThis.gc();
  return process.memoryUsage().heapUsed / MEBIBYTE;
}
