/** Calls a user's function that nobody waits for. It may throw, or be async and reject, whatever its type says. */
export function callDetached(callback: () => unknown, onFailure: (error: unknown) => void): void {
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(onFailure);
  } catch (error) {
    onFailure(error);
  }
}
