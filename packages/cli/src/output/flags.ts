export interface OutputFlags {
  readonly output?: "json" | "table" | "csv" | undefined;
  readonly raw?: boolean | undefined;
  readonly fields?: readonly string[] | undefined;
}
