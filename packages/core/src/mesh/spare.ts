/**
 * Returns a function that hands back the last thing it made, if that still `fits` and has not been
 * collected, and otherwise makes another. For scratch space that costs more to allocate than to use.
 */
export function keepSpare<Spare extends object>() {
  let last: WeakRef<Spare> | undefined;
  return (fits: (spare: Spare) => boolean, make: () => Spare): Spare => {
    const kept = last?.deref();
    if (kept && fits(kept)) return kept;
    const made = make();
    // Some edge runtimes have no WeakRef.
    last = globalThis.WeakRef && new WeakRef(made);
    return made;
  };
}
