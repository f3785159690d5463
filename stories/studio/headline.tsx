import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { headlineOf, MAX_HEADLINE, type Size } from './design.js';
import type { StudioState } from './use-studio.js';

/** The smallest font size, as a share of the page's own. */
const LEAST_FIT = 0.2;
const FIT_STEP = 0.94;

/** Whether any content of a picture reaches into that picture's padding. */
function overflows(picture: HTMLElement): boolean {
  const { paddingTop, paddingBottom } = getComputedStyle(picture);
  return [...picture.querySelectorAll<HTMLElement>(':scope > :not([data-triangle-layer])')].some(
    ({ offsetTop, offsetHeight }) =>
      offsetHeight > 0 &&
      (offsetTop < parseFloat(paddingTop) - 1 ||
        offsetTop + offsetHeight > picture.clientHeight - parseFloat(paddingBottom) + 1),
  );
}

/** Shrinks a headline until its page fits. It stays as tall as one full-size line, since the rest is not its fault. */
function fitHeadline(headline: HTMLElement): void {
  const picture = headline.closest('.picture') as HTMLElement;
  headline.style.removeProperty('--studio-fit');
  const oneLine = parseFloat(getComputedStyle(headline).lineHeight) + 1;
  for (
    let fit = FIT_STEP;
    fit > LEAST_FIT && headline.offsetHeight > oneLine && overflows(picture);
    fit *= FIT_STEP
  )
    headline.style.setProperty('--studio-fit', String(fit));
}

/** Removes what was just entered beyond the limit, as `maxlength` does, and keeps the caret in its place. */
function enforceLimit(headline: HTMLElement): void {
  const text = headline.textContent;
  const selection = getSelection() as Selection;
  const beforeCaret = new Range();
  beforeCaret.selectNodeContents(headline);
  if (headline.contains(selection.focusNode))
    beforeCaret.setEnd(selection.focusNode as Node, selection.focusOffset);
  const after = text.slice(beforeCaret.toString().length);
  // The cut must not split an emoji's surrogate pair.
  const before = text.slice(0, Math.max(MAX_HEADLINE - after.length, 0)).replace(/[\ud800-\udbff]$/, '');
  headline.textContent = (before + after).slice(0, MAX_HEADLINE);
  selection.collapse(headline.firstChild, before.length);
}

/** The page's headline, which the user can type over. */
export function Headline({ view, changeView, report, width, height }: StudioState & Size): ReactElement {
  const text = headlineOf(view);
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const headline = ref.current as HTMLElement;
    // As React's child, the text would lose its caret at each key.
    if (headline.textContent !== text) headline.textContent = text;
    fitHeadline(headline);
  }, [text, width, height, view.page, view.sampleText]);

  function update(headline: HTMLElement, isComposing: boolean): void {
    if (headline.textContent.length > MAX_HEADLINE) {
      // Changing the text would break off an input method.
      if (isComposing) return;
      enforceLimit(headline);
      report(new Error(`A headline can have at most ${MAX_HEADLINE} characters.`));
    }
    changeView({ headline: headline.textContent });
  }

  return (
    <div
      ref={ref}
      className="headline"
      role="textbox"
      aria-label="Headline"
      title="Type your own headline"
      contentEditable="plaintext-only"
      spellCheck={false}
      onInput={({ currentTarget, nativeEvent }) =>
        update(currentTarget, (nativeEvent as InputEvent).isComposing)
      }
      onCompositionEnd={({ currentTarget }) => update(currentTarget, false)}
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  );
}
