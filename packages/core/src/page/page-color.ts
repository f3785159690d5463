import { cssSpelling } from '../color/css-spelling.js';
import { parseColor } from '../color/parse-color.js';
import type { Rgba } from '../color/rgba.js';
import { rejectFor } from '../options/reject.js';
import { windowOf } from './listen.js';

/** Asks the browser what a CSS color is inside an element; nothing if it is no color there. */
export function pageColor(element: Element, color: string): Rgba | undefined {
  const probe = element.ownerDocument.createElement('i');
  const force = (property: string, value: string) => probe.style.setProperty(property, value, 'important');
  // The probe takes everything from the element, whatever rules of the page match it. `all` leaves out variables.
  force('all', 'unset');
  for (const variable of color.match(/--[^\s,)]+/g) ?? []) force(variable, 'inherit');
  force('display', 'none');
  force('forced-color-adjust', 'none');
  // A mix comes back as `color(srgb r g b / a)` whatever went in, and anything invalid does not.
  force('background-color', `color-mix(in srgb,${color},${color})`);
  // Added only now, so that the page's mutation observers hear of no style change.
  element.append(probe);
  const channels = /^color\(srgb (.*)\)/.exec(windowOf(element).getComputedStyle(probe).backgroundColor)?.[1];
  probe.remove();
  return channels
    ? parseColor(`rgb(${channels.replace(/-?\d[\d.e+-]*/g, (share) => `${+share * 100}%`)})`)
    : undefined;
}

/** Themes often keep bare channels in a variable, as `222 47% 11%`, which need a function around them. */
export function rejectPageColor(element: Element, color: string, option: string): never {
  const style = windowOf(element).getComputedStyle(element);
  const meant = color.replace(
    /((?:rgb|hsl)a?\(\s*|oklch\(\s*)?var\(\s*(--[^\s,()]+)\s*(?:,[^()]*)?\)/gi,
    (whole, wrapper, variable: string) => {
      const name = /^\w+(?=\()/.exec(cssSpelling(style.getPropertyValue(variable).trim()) ?? '')?.[0];
      return name && !wrapper ? `${name}(var(${variable}))` : whole;
    },
  );
  return rejectFor(
    option,
    color,
    'a color that this browser supports, with every variable defined on the page',
    meant !== color && meant,
  );
}
