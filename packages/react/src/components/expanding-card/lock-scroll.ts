const locks = new WeakMap<Document, { holders: number; restore: () => void }>();

function freeze(document: Document): () => void {
  const { documentElement: root, body, defaultView } = document;
  const page = defaultView ?? window;
  // The window takes its overflow from the root or, if that has none, from the body. Hiding the
  // root's in that case would turn the body into a scroller of its own, and lose the scroll position.
  const { style } = page.getComputedStyle(root).overflow === 'visible' ? body : root;
  const before = [style.overflowX, style.overflowY, root.style.scrollbarGutter];
  // The scrollbar's room stays reserved, so nothing on the page shifts.
  if (page.innerWidth > root.clientWidth && page.getComputedStyle(root).scrollbarGutter === 'auto')
    root.style.scrollbarGutter = 'stable';
  style.overflowX = style.overflowY = 'hidden';
  return () => {
    [style.overflowX, style.overflowY, root.style.scrollbarGutter] = before;
  };
}

/** Stops the page from scrolling until every holder has called the function that it got back. */
export function lockScroll(document: Document): () => void {
  const lock = locks.get(document) ?? { holders: 0, restore: freeze(document) };
  locks.set(document, lock);
  lock.holders++;
  return () => {
    lock.holders--;
    if (lock.holders) return;
    locks.delete(document);
    lock.restore();
  };
}
