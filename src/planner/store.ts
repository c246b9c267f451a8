export interface Store<State> {
  readonly getState: () => State;
  /** Returns the function that unsubscribes. */
  readonly subscribe: (listener: () => void) => () => void;
  readonly update: (change: Partial<State>) => void;
}

/** Each update makes a new state object, so listeners can compare by identity. */
export function createStore<State>(initial: State): Store<State> {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    update(change) {
      state = { ...state, ...change };
      for (const listener of [...listeners]) listener();
    },
  };
}
