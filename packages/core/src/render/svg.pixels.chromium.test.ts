import { describe, expect, test } from 'vitest';
import { NO_FUZZ } from '../../../../test/frames.js';
import { addElement, addStyle, meanDifference, screenshot, shareOf, show } from '../../../../test/page.js';
import { lowPoly, render, toSvg } from '../index.js';

function inline(frame, page = '#fff') {
  const box = addElement(`width:${frame.width}px;height:${frame.height}px;background:${page}`);
  box.innerHTML = toSvg(frame);
  return box;
}

test.each([25, 75])(
  'opaque triangles of size %i let the page through at under 0.1%% of pixels',
  async (cellSize) => {
    const pattern = lowPoly({ cellSize, palette: ['#000'], colorFuzz: NO_FUZZ });
    const pixels = await screenshot(inline(render(pattern, { width: 960, height: 600 })));
    expect(shareOf(pixels, (red) => red > 4)).toBeLessThan(0.001);
  },
);

const RESETS = `
  *, ::before, ::after { box-sizing: border-box; border: 0 solid; color: #222 !important }
  svg { display: block; max-width: 100%; height: auto; vertical-align: middle }
  svg { fill: currentColor; stroke: currentColor; stroke-width: 4 }
  svg path { fill: currentColor; stroke: red; stroke-width: 30; stroke-dasharray: 40 }`;

/** What would also reach a `polygon`, or the box of a player's own element. */
const BROAD_RULES = `
  svg * { fill: currentColor; stroke: none }
  svg, canvas { max-width: 24px; max-height: 24px; margin: 8px; padding: 8px; border: 2px solid; background: #000 }`;

describe.each([
  ['opaque', lowPoly()],
  ['translucent, outlined', lowPoly({ colorFuzz: { alpha: 0.9 }, strokeWidth: 2, background: '#0a08' })],
])("the page's CSS does not change an %s picture", (_, pattern) => {
  async function changeUnder(css, box) {
    const before = await screenshot(box);
    addStyle(css);
    return meanDifference(await screenshot(box), before);
  }

  test('from toSvg', async () => {
    expect(await changeUnder(RESETS, inline(render(pattern, { width: 400, height: 300 })))).toBe(0);
  });

  test.each(['svg', 'canvas'])('on %s', async (renderer) => {
    const { host } = await show(pattern, { renderer });
    expect(await changeUnder(RESETS + BROAD_RULES, host)).toBe(0);
  });
});
