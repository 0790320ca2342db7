/** A typed list of callbacks. */
export class Listeners<Event> {
  readonly #listeners = new Set<{ readonly call: (event: Event) => void }>();

  get size(): number {
    return this.#listeners.size;
  }

  /** Returns the function that removes it. */
  add(call: (event: Event) => void): () => void {
    const listener = { call };
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  emit(event: Event): void {
    for (const listener of this.#listeners) listener.call(event);
  }
}
