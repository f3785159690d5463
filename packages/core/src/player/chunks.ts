/**
 * Code that most pages never need. Asking for it gives the module if it has arrived, `null` if it
 * failed to, and otherwise `undefined`, in which case `onSettled` is called once it has done either.
 */
type Chunk<Module> = (onSettled: () => void) => Module | null | undefined;

function chunk<Module>(load: () => Promise<Module>): Chunk<Module> {
  let module: Module | null | undefined;
  const waiting = new Set<() => void>();

  function settle(result: Module | null): void {
    module = result;
    // Each in a microtask of its own, so that one player's failure cannot hold up the rest.
    waiting.forEach((onSettled) => queueMicrotask(onSettled));
    waiting.clear();
  }

  return (onSettled) => {
    if (module === undefined) {
      if (!waiting.size) load().then(settle, () => settle(null));
      waiting.add(onSettled);
    }
    return module;
  };
}

export const webglChunk = chunk(() => import('../render/webgl-surface.js'));
export const morphChunk = chunk(() => import('./morph.js'));
export const pointerChunk = chunk(() => import('./track-pointer.js'));
