import { mediaQuery, observe } from '../page/if-available.js';
import { listen, windowOf, type Stop } from '../page/listen.js';
import { FILL_PARENT } from '../render/surface.js';

/**
 * Shows nothing, except in a print that leaves backgrounds out: browsers then paint white wherever
 * there was one. No media query tells of that setting.
 */
const PRINT_COVER = `${FILL_PARENT};background:linear-gradient(#0000,#0000) 0 0/1px 1px no-repeat`;

/** A sticky box stays within its parent, plus this much. */
const STICKY_REACH = '-4000000px';

const negate = (lengths: string) => lengths.replace(/\S+/g, '-$&');

/** Whether the drawing is a background, rather than a picture that stands alone. */
function isBackground(box: HTMLElement, { position, zIndex }: CSSStyleDeclaration): boolean {
  const hasContent = [...box.childNodes].some((node) =>
    node.nodeType === node.TEXT_NODE
      ? node.nodeValue?.trim()
      : (node as Element).matches?.(':not([aria-hidden=true])'),
  );
  return hasContent || +zIndex < 0 || (/fixed|absolute/.test(position) && !box.matches('[role=img]'));
}

/** For each host: how many layers it holds, and its own styles from before the first. */
const hosts = new WeakMap<HTMLElement, { layers: number; position: string; isolation: string }>();

/** Makes an element contain its layers, until the last of them has gone. */
function holdHost(host: HTMLElement): Stop {
  const { style } = host;
  const held = hosts.get(host) ?? { layers: 0, position: style.position, isolation: style.isolation };
  hosts.set(host, held);
  held.layers++;
  // A detached element has no computed position, and would be static once attached unless it has its own.
  const position = windowOf(host).getComputedStyle(host).position || style.position;
  if (/^(static)?$/.test(position)) style.position = 'relative';
  style.isolation = 'isolate';
  return () => {
    held.layers--;
    if (held.layers) return;
    hosts.delete(host);
    Object.assign(style, { position: held.position, isolation: held.isolation });
  };
}

/**
 * Adds a box to `host` that fills it, lies behind its content and in front of its background. Behind
 * content it acts as a CSS background does: in a box that scrolls, in print and under forced colors.
 * `box` is the element that the user styles.
 */
export function addLayer(host: HTMLElement, box = host): [HTMLElement, Stop] {
  const document = host.ownerDocument;
  const page = windowOf(host);
  const forcedColors = mediaQuery(page, '(forced-colors: active)');

  function add(parent: HTMLElement, css: string): HTMLElement {
    const element = parent.appendChild(document.createElement('div'));
    element.style.cssText = css;
    return element;
  }

  const releaseHost = holdHost(host);

  // `track` scrolls away with the content, and `pane` sticks to what is visible of the box.
  // Centered, the pane is in the same place whatever its margin.
  const track = add(
    host,
    `${FILL_PARENT};z-index:-1;pointer-events:none;overflow-anchor:none;box-sizing:content-box;display:flex;place-content:center;align-items:center`,
  );
  track.setAttribute('aria-hidden', 'true');
  track.setAttribute('data-triangles-layer', '');
  const pane = add(track, `${FILL_PARENT};flex:none`);
  const layer = add(pane, `${FILL_PARENT};overflow:hidden`);
  const cover = add(pane, PRINT_COVER);

  // html2canvas draws a copy of the page, and knows no `isolation`: it would put the picture behind every
  // ancestor's background. A `z-index` on the box itself would overrule the user's, so only the copy gets one.
  track.cloneNode = (deep) => {
    const copy = Node.prototype.cloneNode.call(track, deep) as HTMLElement;
    const { position, zIndex } = page.getComputedStyle(box);
    queueMicrotask(() => {
      const { style } = (box === host ? copy : copy.parentElement)?.parentElement ?? {};
      if (style && zIndex === 'auto')
        Object.assign(style, { zIndex: 0, position: position.replace('static', 'relative') });
    });
    return copy;
  };

  function adapt(): void {
    const computed = page.getComputedStyle(box);
    const background = isBackground(box, computed);
    const aside =
      background && forcedColors?.matches && computed.getPropertyValue('forced-color-adjust') !== 'none';
    // The overflow of the root and the body is the window's, and their background scrolls with the page.
    const pinned =
      background && !aside && /auto|scroll|hidden/.test(computed.overflow) && !box.contains(document.body);
    cover.style.display = background ? 'block' : 'none';
    // A box that clips does it right. In any other, `track` lies over it with a clear copy of its border, and clips instead.
    const clips = !/visible/.test(computed.overflow);
    const borderWidth = clips ? '0' : computed.borderWidth;
    Object.assign(track.style, {
      overflow: pinned ? '' : 'hidden',
      inset: negate(borderWidth),
      border: 'solid #0000',
      borderWidth,
      borderRadius: clips ? 0 : 'inherit',
    });
    Object.assign(pane.style, {
      position: pinned ? 'sticky' : 'absolute',
      margin: pinned ? STICKY_REACH : 0,
      // Sticky offsets count from inside the padding.
      inset: pinned ? negate(computed.padding) : 0,
      // Out of view rather than hidden, so that the player rests and still has a picture to export.
      translate: aside ? '0 -200%' : '',
    });
  }

  adapt();
  const changes = observe(page.MutationObserver, [box], adapt, {
    childList: true,
    attributeFilter: ['class', 'style'],
  });
  // A box that is attached later, as a portal's may be, has no styles to read until it gets a size.
  const resizes = box.isConnected ? undefined : observe(page.ResizeObserver, [box], adapt);
  const stops = [
    listen(forcedColors, ['change'], adapt),
    // For what a style sheet changes, as at a breakpoint.
    listen(page, ['resize'], adapt),
    listen(box, ['scroll'], (event) => event.target === box && adapt()),
  ];

  return [
    layer,
    () => {
      changes?.disconnect();
      resizes?.disconnect();
      for (const stop of stops) stop();
      track.remove();
      releaseHost();
    },
  ];
}
