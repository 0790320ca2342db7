/** Look-ups that start in the same turn share one `read`, of at most `most` keys. Each gets its whole batch's result. */
export function batched<Found>(
  read: (keys: string[]) => Promise<Found>,
  most = Infinity,
): (key: string) => Promise<Found> {
  let open: { readonly keys: string[]; readonly found: Promise<Found> } | undefined;
  return (key) => {
    if (!open || open.keys.length === most) {
      const keys: string[] = [];
      const found = Promise.resolve().then(() => {
        open = undefined;
        return read(keys);
      });
      open = { keys, found };
    }
    open.keys.push(key);
    return open.found;
  };
}
