import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../scripts/root.js';
import { newPage, pixelsOf } from './browse.js';

/** The code blocks in one language under a heading of the manual, up to the next heading. */
export function codeBlocks(page, heading, language) {
  const sections = readFileSync(join(root, page), 'utf8').split(/^#+ (?=\w)/m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? '';
  const blocks = [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)].filter(([, name]) => name === language);
  if (blocks.length === 0) throw new Error(`${page} has no ${language} code under "${heading}".`);
  return blocks.map(([, , code]) => code);
}

/** The shell commands under a heading of the manual: a list of lines, without comments, for each code block. */
export const commands = (page, heading) =>
  codeBlocks(page, heading, 'sh').map((block) =>
    block
      .trim()
      .split('\n')
      .map((line) => line.replace(/ +# .*/, '')),
  );

/** The README's first example: a module that exports `Hero`. */
export const [HERO] = codeBlocks('README.md', 'triangle-kit', 'tsx');

/** Checks that the page at `url` shows the README's hero: teal triangles on a canvas, behind the headline. */
export async function expectHero(url) {
  const { page, problems } = await newPage();
  await page.goto(url);
  const canvas = page.locator('canvas');
  const headline = page.getByRole('heading', { name: 'Always legible' });

  async function colorsOnCanvas() {
    const png = await canvas.evaluate((element) => element.toDataURL().split(',')[1]);
    return new Set(new Uint32Array((await pixelsOf(Buffer.from(png, 'base64'))).buffer)).size;
  }
  async function tealShare() {
    const pixels = await pixelsOf(await headline.screenshot());
    let teal = 0;
    for (let i = 0; i < pixels.length; i += 4)
      if (Math.min(pixels[i + 1], pixels[i + 2]) > pixels[i] + 10) teal++;
    return teal / (pixels.length / 4);
  }
  await expect.poll(colorsOnCanvas).toBeGreaterThan(100);
  await expect.poll(tealShare).toBeGreaterThan(0.8);
  expect(await canvas.boundingBox()).toEqual(await headline.boundingBox());
  expect(problems).toEqual([]);
}
