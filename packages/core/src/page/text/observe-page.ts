import { animationsOf, mediaQuery, observe } from '../if-available.js';
import { listen, windowOf, type Stop } from '../listen.js';
import { isElement } from './read-element.js';
import { hasEnd } from './read-opacity.js';

/**
 * What may have changed about a node: only its box, also its own text and the places of its children, or the style
 * of everything in it. Each includes those before it.
 */
const CHANGES = ['box', 'content', 'style'] as const;
type Change = (typeof CHANGES)[number];

/** Events that may change the style of their target. */
const STYLE_EVENTS = [
  'transitionrun',
  'transitionend',
  'animationstart',
  'animationend',
  'pointerenter',
  'pointerleave',
  'input',
  'load',
];

/** Events that may change any style, through `:checked`, `:focus-within` and the like. */
const PAGE_EVENTS = ['change', 'toggle', 'focusin', 'focusout'];

/** Milliseconds without a scroll event after which scrolling has stopped. */
const SCROLL_END = 120;

/** Milliseconds between two checks for fonts and custom elements. */
const POLL_INTERVAL = 500;

const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === node.DOCUMENT_FRAGMENT_NODE;

const isStyleSheet = (node: Node) => /^(style|link)$/i.test(node.nodeName);

/** Collects the changes to a document that can affect its text. `matters` says which nodes are of interest. */
export function observePage(document: Document, onChange: () => void, matters: (node: Node) => boolean) {
  const root = document.documentElement;
  const page = windowOf(root);
  let changes = new Map<Node, Change>();
  const trees = new Map<Document | ShadowRoot, Stop[]>();
  const shadowRoots = new WeakMap<Element, ShadowRoot>();
  const undefinedNames = new Set<string>();
  let scrollTimer: ReturnType<typeof setTimeout> | undefined;

  function record(target: Node, change: Change): boolean {
    const node = target === document ? root : isShadowRoot(target) ? target.host : target;
    if (!node || !matters(node)) return false;
    if (CHANGES.indexOf(change) >= CHANGES.indexOf(changes.get(node) ?? 'box')) changes.set(node, change);
    return true;
  }

  const report = (node: Node, change: Change) => record(node, change) && onChange();
  const reportAll = () => report(root, 'style');

  function onMutations(mutations: MutationRecord[]): void {
    for (const { type, target, addedNodes, removedNodes } of mutations) {
      const node = (type === 'characterData' && target.parentNode) || target;
      if ([node, ...addedNodes, ...removedNodes].some(isStyleSheet)) reportAll();
      report(node, type === 'attributes' ? 'style' : 'content');
      // It may have changed while it was out of the document.
      for (const added of addedNodes) if (isElement(added)) report(added, 'style');
    }
  }

  function onScroll({ target }: Event): void {
    record(target as Node, 'content');
    clearTimeout(scrollTimer);
    scrollTimer = setTimeout(onChange, SCROLL_END);
  }

  const mutations = new page.MutationObserver(onMutations);

  /** Mutations and most events do not leave a shadow tree, so each tree is observed. */
  function observeTree(tree: Document | ShadowRoot): void {
    if (trees.has(tree)) return;
    if (isShadowRoot(tree)) {
      shadowRoots.set(tree.host, tree);
      if (tree.mode === 'closed') report(tree, 'content');
    }
    mutations.observe(tree, { subtree: true, childList: true, characterData: true, attributes: true });
    trees.set(tree, [
      listen(tree, STYLE_EVENTS, ({ target }) =>
        report(isStyleSheet(target as Node) ? root : (target as Node), 'style'),
      ),
      listen(tree, PAGE_EVENTS, reportAll),
      listen(tree, ['scroll'], onScroll),
    ]);
  }

  // No event tells that a loaded font was added, and Safari has none for any font. This check reads no layout.
  const resources = () =>
    `${[...(document.fonts ?? [])].map(({ status }) => status)}` +
    [...undefinedNames].filter((name) => page.customElements.get(name));
  let lastResources = resources();
  function checkResources(): void {
    if (lastResources !== resources()) reportAll();
    lastResources = resources();
  }
  // A simulated DOM has no fonts, and an endless timer would hang a test that runs all timers.
  const poll = document.fonts && setInterval(checkResources, POLL_INTERVAL);

  // Any other change that resizes the page. Observing within another observer's callback would be an error.
  let resizes: ResizeObserver | undefined;
  const soon = setTimeout(() => (resizes = observe(page.ResizeObserver, [root], () => report(root, 'box'))));

  observeTree(document);
  const stops = [
    listen(document.fonts, ['loadingdone'], reportAll),
    listen(page, ['resize'], reportAll),
    listen(mediaQuery(page, '(prefers-color-scheme: dark)'), ['change'], reportAll),
  ];

  return {
    report,
    observeTree,

    /** Starts to watch what an element holds, and returns its shadow root. */
    enter(element: Element): ShadowRoot | null {
      const { localName } = element;
      if (localName.includes('-') && !page.customElements.get(localName)) undefinedNames.add(localName);
      const tree = element.shadowRoot ?? shadowRoots.get(element) ?? null;
      if (tree) observeTree(tree);
      return tree;
    },

    /** Reports what is animating to a new place, until it has arrived. An animation started by a script fires no event. */
    reportAnimations(): void {
      for (const [tree, stops] of trees) {
        if (!tree.isConnected && trees.delete(tree)) stops.forEach((stop) => stop());
        for (const animation of animationsOf(tree)) {
          const { target } = animation.effect as KeyframeEffect;
          if (target && animation.playState === 'running' && hasEnd(animation)) report(target, 'style');
        }
      }
    },

    takeChanges(): Map<Node, Change> {
      onMutations(mutations.takeRecords());
      const taken = changes;
      changes = new Map();
      return taken;
    },

    stop(): void {
      [stops, ...trees.values()].flat().forEach((stop) => stop());
      [scrollTimer, soon].forEach(clearTimeout);
      clearInterval(poll);
      mutations.disconnect();
      resizes?.disconnect();
    },
  };
}
