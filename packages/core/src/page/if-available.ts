/**
 * Calls a browser API that the kit can do without, and gives `undefined` if it is missing or throws.
 * Old browsers and simulated DOMs lack some, and extensions and privacy settings replace others.
 */
export function ifAvailable<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

export const mediaQuery = (page: Window, query: string) => ifAvailable(() => page.matchMedia(query));

export const animationsOf = (owner: Element | DocumentOrShadowRoot): Animation[] =>
  ifAvailable(() => owner.getAnimations()) ?? [];

/** Starts a resize, intersection or mutation observer. Each kind ignores `options` in the place where it takes none. */
export const observe = <Callback, Observer extends { observe(target: Node, options?: object): void }>(
  Kind: new (callback: Callback, options?: object) => Observer,
  targets: Node[],
  callback: NoInfer<Callback>,
  options?: ResizeObserverOptions | IntersectionObserverInit | MutationObserverInit,
): Observer | undefined =>
  ifAvailable(() => {
    const observer = new Kind(callback, options);
    for (const target of targets) observer.observe(target, options);
    return observer;
  });
