import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { manualPages } from '../scripts/manual-pages.js';
import { root } from '../scripts/root.js';
import { borrowTab, buildStorybook, site } from './support/storybook.js';

beforeAll(buildStorybook);

const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 390, height: 780 };

/** A docs page has its own controls, and needs the manager only to stand beside its sidebar. */
const docsAlone = (id) => `iframe.html?viewMode=docs&id=${id}`;

/** Opens a story or a docs page. */
async function visit(address, viewport = DESKTOP) {
  const { page, problems } = await borrowTab(viewport);
  await page.goto(address);
  const frame = address.startsWith('iframe') ? page : page.frameLocator('#storybook-preview-iframe');
  const example = frame.locator('.example').first();
  await example.waitFor();
  // A docs page has its own controls, and a story has the manager's.
  const controls = address.includes('/story/') ? page : frame;
  const row = (name) =>
    controls
      .locator('tr')
      .filter({ has: controls.getByText(name, { exact: true }).and(controls.locator('td:first-child *')) });
  return {
    page,
    // Storybook warns of its own buttons, and of lists that it leaves out of the address.
    problems: () => problems.filter((text) => !/'ariaLabel' prop on|unsafe URL args/.test(text)),
    frame,
    example,
    row,
    flip: (name) => row(name).getByRole('switch').press('Space'),
    choose: (name, value) => row(name).getByRole('radio', { name: value, exact: true }).click(),
    picture: () => example.locator('canvas').evaluate((canvas) => canvas.toDataURL()),
  };
}

/** Whether the middle of an element is in its window, with nothing else over it. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

/** How far the page of an element scrolls sideways. */
const overflowOf = (locator) =>
  locator.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** Opens the Code panel, and gives a way to read it. */
async function openCode(page) {
  await page.getByRole('tab', { name: 'Code' }).click();
  return () => page.getByRole('tabpanel', { name: 'Code' }).textContent();
}

test('the build has llms.txt, and the pages that it lists', () => {
  const pages = [...readFileSync(join(site, 'llms.txt'), 'utf8').matchAll(/^- \[.*?\]\((.*?)\)/gm)];
  expect(pages.length).toBeGreaterThan(6);
  for (const [, page] of pages) expect(readFileSync(join(site, page), 'utf8')).toMatch(/^# /);
});

test('the manual has every page under docs, with working pictures and links', async () => {
  const { page, problems } = await borrowTab(DESKTOP);
  const frame = page.frameLocator('#storybook-preview-iframe');
  const idOf = (file) => `manual-${basename(file, '.md')}--overview`;
  await page.goto(`?path=/docs/${idOf('get-started.md')}`);
  await frame.getByText('npm install').first().waitFor();

  const [places, links] = [new Set(), new Set()];
  let pictures = 0;
  for (const file of manualPages()) {
    const markdown = readFileSync(join(root, file), 'utf8');
    await page.locator(`#storybook-explorer-tree a[href$="${idOf(file)}"]`).click();
    await frame
      .locator('.manual h1', { hasText: /^# (.*)/m.exec(markdown)[1].replaceAll('`', '') })
      .waitFor();
    const found = await frame.locator('.manual').evaluate(async (manual) => {
      const all = (selector) => [...manual.querySelectorAll(selector)];
      await Promise.all(all('img').map((picture) => picture.decode()));
      return {
        ids: all('[id]').map(({ id }) => id),
        hrefs: all('a').map((link) => link.getAttribute('href')),
        pictures: all('img').length,
        // An escaped bar in a table's code must neither split its cell nor show its backslash.
        broken: all('tr')
          .filter((row) => /`|\\\|/.test(row.textContent.replaceAll(/`\$.*?`/g, '')))
          .map((row) => row.textContent),
      };
    });
    const own = `?path=/docs/${idOf(file)}`;
    for (const place of [own, ...found.ids.map((id) => `${own}#${id}`)]) places.add(place);
    for (const href of found.hrefs) links.add(href.startsWith('#') ? own + href : href);
    pictures += found.pictures;
    expect(found.broken, file).toEqual([]);
  }
  expect(
    [...links].filter((href) => !places.has(href) && !/^(https?|blob):|^\.?\/assets\//.test(href)),
  ).toEqual([]);
  expect(pictures).toBeGreaterThan(0);

  // Follow a link to a heading on another page.
  await page.locator(`#storybook-explorer-tree a[href$="${idOf('get-started.md')}"]`).click();
  await frame.locator('.manual h1', { hasText: 'Get started' }).waitFor();
  const link = frame.locator('.manual a[href^="?path="][href*="#"]').first();
  const [, anchor] = (await link.getAttribute('href')).split('#');
  await link.click();
  await expect.poll(() => isInSight(frame.locator(`[id="${anchor}"]`))).toBe(true);
  await page.setViewportSize(PHONE);
  await expect.poll(() => overflowOf(frame.locator('.manual'))).toBeLessThan(1);
  expect(problems.filter((text) => !text.includes("'ariaLabel' prop on"))).toEqual([]);
});

describe('a story', () => {
  test('keeps its controls through a reload', async () => {
    const { page, row, choose } = await visit('?path=/story/components-trianglebackground--default');
    await choose('drift', 'true');
    await expect.poll(() => page.url()).toContain('drift');
    await page.reload();
    await row('drift').getByRole('radio', { name: 'true', checked: true }).waitFor();
    await expect.poll(await openCode(page)).toContain('<TriangleBackground drift ');
  });

  test('keeps the error for pasted text while the text is refused', async () => {
    const { page, frame } = await visit('iframe.html?id=palettes--pasted-text');
    await frame.getByLabel('Paste colors').fill('#fff nonsense');
    await page.keyboard.type(' #000');
    await expect.poll(() => frame.getByRole('status').textContent()).toContain('nonsense');
    await frame.getByLabel('Paste colors').fill('#fff #000');
    await expect.poll(() => frame.getByRole('status').textContent()).toBe('');
  });

  test('of useAnimationFrame shows a reset while it is paused', async () => {
    const { example } = await visit('iframe.html?id=hooks-useanimationframe--play-pause-and-reset');
    const turn = () => example.locator('path').getAttribute('transform');
    await expect.poll(turn).toMatch(/rotate\([1-9]/);
    for (const name of ['Pause', 'Reset']) await example.getByRole('button', { name }).click();
    expect(await turn()).toBe('rotate(0)');
  });

  test('saves the outlines of your own picture as thick as it shows them', async () => {
    const { page, example } = await visit(
      'iframe.html?id=components-triangleimage--your-own-picture&args=count:50;strokeWidth:2',
      PHONE,
    );
    await example.locator('canvas').waitFor();
    const { width } = await example.boundingBox();
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('Save SVG').click()]);
    const svg = readFileSync(await file.path(), 'utf8');
    const [, unit, stroke] = /scale\(([\d.]+)\)[^>]*stroke-width="([\d.]+)" stroke-linejoin="round"/.exec(
      svg,
    );
    expect((unit * stroke * width) / 1920).toBeCloseTo(2, 1);
  });

  test('shows why its props are refused for as long as they are, starts a list with a sample, and gives its code', async () => {
    const { page, frame, row, flip, picture, problems } = await visit(
      '?path=/story/components-trianglemosaic--default',
    );
    const alert = frame.getByRole('alert');
    await flip('dissolve');
    await flip('contrast');
    await expect.poll(() => alert.textContent()).toMatch(/^contrast: /);
    await flip('shimmer');
    await row('shimmer.amount').waitFor();
    await expect.poll(() => isInSight(alert)).toBe(true);
    await flip('contrast');
    await alert.waitFor({ state: 'detached' });

    const before = await picture();
    await row('coloring.spots').getByText('Set object').click();
    await expect.poll(() => row('coloring.spots').getByRole('textbox').inputValue()).toContain('#22d3ee');
    await expect.poll(picture).not.toBe(before);
    expect(await alert.count()).toBe(0);
    await expect.poll(await openCode(page)).toMatch(/<TriangleMosaic.*#22d3ee.*shimmer.*dissolve/s);
    expect(problems()).toEqual([]);
  });

  test('on a phone has code that follows its controls, and names its functions', async () => {
    const { page, flip, picture } = await visit(
      '?path=/story/components-trianglebackground--coloring-function',
      PHONE,
    );
    const press = (name) => page.getByRole('button', { name }).click();
    await press('Open addon panel');
    const before = await picture();
    await flip('light');
    await expect.poll(picture).not.toBe(before);
    expect(
      await page.evaluate(() => getComputedStyle(document.elementFromPoint(100, 100)).backdropFilter),
    ).toBe('none');
    await press('Close addon panel');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await press('Open addon panel');
    const code = await openCode(page);
    await expect.poll(code).toContain('<TriangleBackground light position="relative" coloring={hues} />');
    expect(await code()).toContain('({ u, v, random }) =>');
  });

  test('of a hook opens on its code, with Copy in reach', async () => {
    const { page } = await visit('?path=/story/hooks-usefixedstep--physics-toy');
    await expect.poll(() => isInSight(page.getByText('import', { exact: true }).first())).toBe(true);
    await expect.poll(() => isInSight(page.getByRole('button', { name: 'Copy', exact: true }))).toBe(true);
  });

  test('takes your own picture, says what is wrong with it, and saves it in its shape', async () => {
    const { page, frame, row } = await visit('?path=/story/components-triangleimage--your-own-picture');
    const alert = frame.getByRole('alert');
    const choose = (name, text) =>
      frame
        .getByLabel('Choose a picture')
        .setInputFiles({ name, mimeType: 'image/svg+xml', buffer: Buffer.from(text) });

    const src = row('src').getByRole('textbox');
    const usual = await src.inputValue();
    await src.fill('missing.png');
    await expect.poll(() => alert.textContent()).toContain('404');
    await src.fill(usual);
    await alert.waitFor({ state: 'detached' });

    await choose('notes.svg', 'no picture');
    await expect.poll(() => alert.textContent()).toContain('"notes.svg" is broken');
    await choose(
      'tall.svg',
      '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="200"><circle r="90"/></svg>',
    );
    const shape = (host) => [
      host.clientWidth / host.clientHeight,
      host.getBoundingClientRect().bottom <= innerHeight,
    ];
    await expect.poll(() => frame.getByRole('img').evaluate(shape)).toEqual([expect.closeTo(0.5, 1), true]);
    await frame.locator('canvas').waitFor();
    expect([await alert.count(), await isInSight(frame.getByText('Save PNG'))]).toEqual([0, true]);
    const [file] = await Promise.all([page.waitForEvent('download'), frame.getByText('Save PNG').click()]);
    expect(PNG.sync.read(readFileSync(await file.path()))).toMatchObject({ width: 960, height: 1920 });
  });
});

describe('a docs page', () => {
  test('on a desktop and a phone shows a control with its picture, and fits the width', async () => {
    const { page, example, row, flip, choose, picture } = await visit(
      '?path=/docs/components-triangleterrain--overview',
    );
    async function showControl() {
      await row('dissolve').evaluate((element) => element.scrollIntoView({ block: 'end' }));
      return [await isInSight(example), await isInSight(row('dissolve')), (await overflowOf(example)) < 1];
    }
    const before = await picture();
    await expect.poll(showControl).toEqual([true, true, true]);
    await flip('dissolve');
    await expect.poll(picture).not.toBe(before);

    await page.setViewportSize(PHONE);
    await expect.poll(() => example.evaluate(() => innerWidth)).toBe(PHONE.width);
    await expect.poll(showControl).toEqual([true, true, true]);

    await row('position').evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await choose('position', 'fixed');
    await expect.poll(() => example.locator('> div').evaluate(({ style }) => style.position)).toBe('fixed');
    await expect
      .poll(async () => (await example.locator('canvas').boundingBox()).height)
      .toBeGreaterThan(150);
  });

  test('has text for avoid, follows the theme, keeps its controls meanwhile, and resets them', async () => {
    const { page, frame, example, row, flip, picture } = await visit(
      '?path=/docs/components-trianglemosaic--overview',
    );
    await flip('avoid');
    await example.getByText('Your headline here').waitFor();
    await row('scheme').getByRole('combobox').selectOption('auto');
    const lightness = async () => {
      const { data } = PNG.sync.read(Buffer.from((await picture()).split(',')[1], 'base64'));
      return data.reduce((sum, byte, index) => sum + (index % 4 === 1 ? byte : 0), 0) / (data.length / 4);
    };
    await expect.poll(lightness).toBeGreaterThan(150);
    await page.getByText('Dark theme').click();
    await expect.poll(lightness).toBeLessThan(110);
    expect(await row('scheme').getByRole('combobox').inputValue()).toBe('auto');

    await frame.getByRole('button', { name: 'Reset controls' }).click();
    await example.getByText('Your headline here').waitFor({ state: 'detached' });
  });

  test.each([
    ['palettes', "The kit's own palettes"],
    ['showcase', 'A preset, a brand'],
    ['making-way-for-text', 'With avoid'],
  ])('of %s has the caption of its first example', async (id, caption) => {
    const { frame } = await visit(docsAlone(`${id}--overview`), PHONE);
    const last = frame.locator('.sbdocs-content > :has(+ .sb-anchor, + .playground)').first();
    expect(await last.textContent()).toContain(caption);
  });

  test('lets its card be opened by a control, and closed again', async () => {
    const { frame, flip } = await visit(docsAlone('components-expandingcard--overview'), PHONE);
    await frame
      .getByRole('listitem')
      .filter({ hasText: /^scrim: / })
      .waitFor();
    await flip('defaultOpen');
    await frame.getByRole('button', { name: 'Close' }).click();
    await expect.poll(() => frame.locator('dialog[open]').count()).toBe(0);
  });

  test('of a hook lists the fields of its options, and fits a phone', async () => {
    const { frame, example } = await visit(docsAlone('hooks-usecanvas--overview'), PHONE);
    await frame
      .getByRole('listitem')
      .filter({ hasText: /^maxPixelRatio.*pixel ratio.*Default: 2/ })
      .waitFor();
    expect(await overflowOf(example)).toBeLessThan(1);
  });
});

test('on docs pages with fixed backgrounds, each drawing stays inside its own example', async () => {
  const { page, problems } = await borrowTab({ width: 640, height: 480 });
  const pages = Object.values(JSON.parse(readFileSync(join(site, 'index.json'), 'utf8')).entries).filter(
    ({ type, title }) => type === 'docs' && /^(Showcase|Presets|Components\/TriangleBackground)$/.test(title),
  );
  let count = 0;
  for (const { id } of pages) {
    await page.goto(docsAlone(id));
    await page.locator('.story canvas').first().waitFor();
    await expect.poll(() => page.locator('.sb-story > div:not(:has(.story))').count()).toBe(0);
    // A picture out of view gets its canvas only when there is time, but its layer at once.
    const inside = await page.$$eval('.story :is(canvas, [data-triangle-layer])', (drawings) =>
      drawings.map((drawing) => {
        const [own, example] = [drawing, drawing.closest('.story')].map((element) =>
          element.getBoundingClientRect(),
        );
        return own.top >= example.top - 1 && own.bottom <= example.bottom + 1;
      }),
    );
    expect(inside, id).not.toContain(false);
    count += inside.length;
  }
  expect([count > 10, problems]).toEqual([true, []]);
});
