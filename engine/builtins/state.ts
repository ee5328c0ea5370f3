/** State that backtracking does not undo: one for each owner, made on first use and dropped with the owner. */
export function keptFor<State>(initial: () => State): (owner: object) => State {
  const states = new WeakMap<object, State>();
  return (owner) => {
    const state = states.get(owner) ?? initial();
    states.set(owner, state);
    return state;
  };
}
