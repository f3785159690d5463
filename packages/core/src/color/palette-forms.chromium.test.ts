import { expect, test, vi } from 'vitest';
import { errorOf, NO_FUZZ } from '../../../../test/frames.js';
import { addElement, meanDifference, screenshot, show } from '../../../../test/page.js';
import { lowPoly, render, toCssGradient } from '../index.js';

const VIEW = { width: 400, height: 300 };
const box = (css) => addElement(`width:400px;height:300px;${css}`);

test('the palette around a variable follows the variable', async () => {
  const { player, host } = await show(lowPoly({ palette: 'var(--brand)' }), {}, box('--brand:#7c3aed'));
  expect(player.frame.colors).toEqual(render(lowPoly({ palette: '#7c3aed' }), VIEW).colors);
  host.style.setProperty('--brand', 'teal');
  const teal = render(lowPoly({ palette: 'teal' }), VIEW).colors;
  await vi.waitFor(() => expect(player.frame.colors).toEqual(teal));
});

test.each([
  ['#7c3aed', { palette: 'var(--brand)' }],
  ['#ffdb00', { palette: 'var(--brand)' }],
  ['#0f172a', { palette: 'var(--brand)' }],
  ['#fafafa', { palette: 'var(--brand)' }],
  ['#1db954', { coloring: { x: 'var(--brand)', y: 'var(--brand)' }, opacity: 0.6 }],
])("the server's gradient for a variable of %s is close to the picture", async (brand, options) => {
  const pattern = lowPoly({ ...options, cellSize: 20, colorFuzz: NO_FUZZ });
  const host = box(`--brand:${brand};background-image:${toCssGradient(pattern)}`);
  const gradient = await screenshot(host);
  host.style.background = 'none';
  await show(pattern, {}, host);
  const picture = await screenshot(host);
  host.replaceChildren();
  host.style.cssText += `background:${brand};opacity:${options.opacity ?? 1}`;
  const flat = await screenshot(host);
  expect(meanDifference(gradient, picture)).toBeLessThan(Math.min(14, meanDifference(flat, picture)));
});

test.each([
  ['222 47% 11%', true],
  ['12px', false],
])('a variable that holds %j is told to use hsl(): %s', (value, hinted) => {
  const element = box(`--primary:${value}`);
  const { message } = errorOf(() => render(lowPoly({ palette: 'var(--primary)' }), { ...VIEW, element }));
  expect(message.includes('"hsl(var(--primary))"')).toBe(hinted);
});
