import { mount } from '@triangle-kit/core';
import { expect, onTestFinished, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { loadFeature } from '../packages/core/src/features/loader.js';

const realFrame = requestAnimationFrame.bind(window);

/** Waits until the browser has laid out and run its observers, even under a stepped clock. */
export async function observed() {
  for (let frame = 0; frame < 2; frame++) await new Promise(realFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

export function addElement(css = '', parent = document.body) {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = css;
  return element;
}

export function addStyle(css) {
  document.body.appendChild(document.createElement('style')).textContent = css;
}

/** Waits until the code that a player loads on demand could be there. */
export async function chunksLoaded() {
  await Promise.all(['animation', 'pointer', 'transition', 'crop'].map(loadFeature));
  await observed();
}

/** Mounts a pattern in a new 400 by 300 element, and waits for any code that it loads on demand. */
export async function show(pattern, options = {}, host = addElement('width:400px;height:300px')) {
  const player = mount(host, pattern, options);
  onTestFinished(player.destroy);
  await chunksLoaded();
  return { player, host };
}

export const rendererOf = (host) => {
  const canvas = host.querySelector('canvas');
  return canvas ? (canvas.getContext('2d') ? 'canvas' : 'webgl') : host.querySelector('svg path') && 'svg';
};

/** The pixels of an image, or of a box in it. */
export async function pixelsOf(source, box) {
  const image = new Image();
  image.src = typeof source === 'string' ? source : URL.createObjectURL(source);
  await image.decode();
  const { x = 0, y = 0, width, height } = box ?? { width: image.width, height: image.height };
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(image, -x, -y);
  return context.getImageData(0, 0, width, height);
}

/** What a person sees where the element is. */
export const screenshot = async (element) =>
  pixelsOf(`data:image/png;base64,${await commands.capture()}`, element?.getBoundingClientRect());

export const pixelAt = ({ data, width }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4),
];

/** The share of pixels for which `test(red, green, blue, alpha)` holds. */
export function shareOf({ data }, test) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (test(data[i], data[i + 1], data[i + 2], data[i + 3])) count++;
  return count / (data.length / 4);
}

export function meanDifference(a, b) {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  return (
    a.data.reduce((sum, value, i) => sum + (i % 4 < 3 ? Math.abs(value - b.data[i]) : 0), 0) /
    (a.data.length * 0.75)
  );
}

/** Counts the listeners and observers that are added from now on and not yet removed. */
export function trackResources() {
  const listeners = [];
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const find = (target, type, listener, options) =>
    listeners.findIndex((entry) =>
      [target, type, listener, !!(options?.capture ?? options === true)].every(
        (value, i) => value === entry[i],
      ),
    );
  vi.spyOn(EventTarget.prototype, 'addEventListener').mockImplementation(function (type, listener, options) {
    // React keeps its own listeners on the root for good.
    const isReacts = listener?.name?.startsWith('bound dispatch');
    if (!isReacts && find(this, type, listener, options) < 0)
      listeners.push([this, type, listener, !!(options?.capture ?? options === true)]);
    addEventListener.call(this, type, listener, options);
  });
  vi.spyOn(EventTarget.prototype, 'removeEventListener').mockImplementation(
    function (type, listener, options) {
      const index = find(this, type, listener, options);
      if (index >= 0) listeners.splice(index, 1);
      removeEventListener.call(this, type, listener, options);
    },
  );

  const observers = new Set();
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    const { observe, disconnect } = prototype;
    vi.spyOn(prototype, 'observe').mockImplementation(function (...values) {
      observers.add(this);
      observe.apply(this, values);
    });
    vi.spyOn(prototype, 'disconnect').mockImplementation(function () {
      observers.delete(this);
      disconnect.call(this);
    });
  }
  return () => [
    ...listeners.map(([, type]) => type),
    ...[...observers].map((observer) => observer.constructor.name),
  ];
}
