import { PRINT_STYLES, PRINTED } from './print-styles.js';
import { skipTransitions } from './skip-transitions.js';

export interface PageHold {
  /** Locks the page, and says whether the card covers it, and so needs the scrollbar's space too. */
  cover(covering: boolean): void;
  release(): void;
}

interface Lock {
  sheet: CSSStyleSheet;
  /** The open dialogs, oldest first, and whether each covers the page. */
  dialogs: Map<HTMLElement, boolean>;
  /** Brings the sheet in line with `dialogs`. */
  update(): void;
}

/** The browser's own tint would appear at once, and no inline style reaches a pseudo-element. */
const NO_TINT = 'dialog[data-part=dialog]::backdrop { opacity: 0 !important }';

const locks = new WeakMap<Document, Lock>();

function createLock({ documentElement: root, body }: Document, page: typeof globalThis): Lock {
  const sheet = new page.CSSStyleSheet();
  const dialogs = new Map<HTMLElement, boolean>();
  // The window takes its overflow from the root or, if that has none, from the body. Hiding the
  // root's in that case would turn the body into a scroller of its own, and lose the scroll position.
  const still = `${page.getComputedStyle(root).overflow === 'visible' ? 'body' : ':root'} { overflow: hidden !important }`;
  const noGutter = ':root { scrollbar-gutter: auto !important }';

  const before = root.getBoundingClientRect();
  sheet.replaceSync(still + noGutter);
  root.ownerDocument.adoptedStyleSheets.push(sheet);
  const after = root.getBoundingClientRect();
  const [left, right] = [before.left - after.left, after.right - before.right];

  // A gutter in the scrollbar's place keeps even fixed boxes from shifting, but nothing can be drawn on it.
  const beside = `:root { scrollbar-gutter: stable${left && right ? ' both-edges' : ''} }
    dialog[data-part=dialog] { width: auto !important; margin: 0 ${-right}px 0 ${-left}px !important }`;
  const covered = `${noGutter}
    :root { box-sizing: border-box; border: solid transparent; border-width: 0 ${right}px 0 ${left}px }`;

  function update(): void {
    const room = left || right ? ([...dialogs.values()].includes(true) ? covered : beside) : '';
    sheet.replaceSync(dialogs.size ? `@media screen { ${still} ${room} } ${NO_TINT} ${PRINT_STYLES}` : '');
    [...dialogs.keys()].forEach((dialog, index) =>
      dialog.toggleAttribute(PRINTED, index === dialogs.size - 1),
    );
    [root, body, ...dialogs.keys()].forEach(skipTransitions);
  }
  return { sheet, dialogs, update };
}

/**
 * Stops the page from scrolling, and has the dialog print in its place. Other libraries save and restore
 * inline styles to do that, so this touches none: it is a sheet of its own, made as a strict CSP allows.
 */
export function holdPage(dialog: HTMLElement): PageHold | undefined {
  const document = dialog.ownerDocument;
  if (!document.adoptedStyleSheets || !document.defaultView) return undefined;
  const lock = locks.get(document) ?? createLock(document, document.defaultView);
  const { sheet, dialogs, update } = lock;
  // The document's sheets do not reach into a shadow root.
  const scope = dialog.getRootNode() as Document | ShadowRoot;
  if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets.push(sheet);
  locks.set(document, lock);

  return {
    cover(covering) {
      if (dialogs.get(dialog) === covering) return;
      dialogs.set(dialog, covering);
      update();
    },
    release() {
      dialog.removeAttribute(PRINTED);
      dialogs.delete(dialog);
      if (!dialogs.size) {
        locks.delete(document);
        for (const owner of [scope, document])
          owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((other) => other !== sheet);
      }
      update();
    },
  };
}
