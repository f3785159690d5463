import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { beforeAll, expect, test, vi } from 'vitest';
import { presets } from '../packages/core/src/presets/list.js';
import storedLinks from '../stories/studio/stored-links.json';
import { decodeVideo, expectsFfmpeg } from '../test/decode-video.js';
import { pixelsOf } from './support/browse.js';
import { borrowTab, buildStorybook } from './support/storybook.js';
import {
  buildPasted,
  difference,
  FRAME,
  frameWith,
  openStudio,
  PICTURE,
  screenshot,
  SMALL,
} from './support/studio.js';

const FIELD = 'Paste a color, palette or theme';
const NO_TEXT = { sampleText: false };
const DESKTOP = { width: 1040, height: 800 };

/** Waits until a studio shows what `other` gives. Both are read each time, since either may still be drawing. */
const expectPicture = (studio, other, message) =>
  expect.poll(async () => difference(await studio.picture(), await other()), { message }).toBe(0);

beforeAll(buildStorybook);

test('is the first page, and keeps its design through the docs and back, and as a phone is turned', async () => {
  const { page, find, press, code, locate, problems } = await openStudio('/', DESKTOP);
  await page.keyboard.press('Tab');
  expect(await find('link', 'Docs').evaluate((link) => link.matches(':focus'))).toBe(true);

  await press('New seed');
  await expect.poll(code).toContain('seed=');
  const look = await code();
  async function turnAPhone() {
    for (const viewport of [{ width: 390, height: 750 }, { width: 750, height: 390 }, DESKTOP]) {
      await page.setViewportSize(viewport);
      await expect.poll(() => page.locator('iframe').boundingBox()).toEqual({ x: 0, y: 0, ...viewport });
      expect(await code()).toBe(look);
    }
  }
  await turnAPhone();

  await find('link', 'Docs').click();
  await locate('.manual h1:has-text("Get started")').waitFor();
  await page.getByRole('navigation').getByRole('link', { name: 'Studio', exact: true }).click();
  await expect.poll(code).toBe(look);
  await turnAPhone();
  // Storybook reloads its frame to leave a docs story that is still rendering, and warns of the old frame's last messages.
  expect(problems().filter((text) => !text.includes('not a registered preview iframe'))).toEqual([]);
});

test('copies JSX that gives its picture in a Vite app, for every pattern', async () => {
  const studio = await openStudio();
  await studio.press('Sample text');
  await studio.press('More shape options');
  const copies = [];
  for (const pattern of new Set(presets.map(({ pattern }) => pattern))) {
    const index = presets.findIndex((preset) => preset.pattern === pattern);
    await studio.locate('.presets input').nth(index).press('Space');
    if (copies.length % 2) await studio.press('Shuffle');
    else await studio.type(FIELD, `--a: #0f766e; /* "teal" */ --b: rgb(250 204 ${index});`);
    await studio.type('Seed', '"it\'s" {a} <b>&amp; \\ `${c}` 🔺');
    copies.push(await studio.copy('JSX'));
  }
  expect(copies.length).toBe(6);

  const url = await buildPasted(copies);
  const app = await borrowTab(PICTURE);
  await studio.press('Controls');
  for (const [index, code] of [...copies.entries()].reverse()) {
    await expect.poll(studio.code).toBe(code);
    const ink = await studio.locate('.page').evaluate(({ style }) => style.color);
    await app.page.goto(`${url}/?${index}`);
    await app.page.addStyleTag({ content: `body { color: ${ink} } button { display: none !important }` });
    await app.page.locator('canvas').waitFor();
    await expectPicture(studio, () => screenshot(app), code);
    // Back through the seed, the colors and the preset.
    for (let step = 0; step < 3; step++) await studio.page.keyboard.press('ControlOrMeta+z');
  }
  expect([studio.problems(), app.problems]).toEqual([[], []]);
});

test('restores its state from a link, in the manager and in the frame', async () => {
  const studio = await openStudio('/');
  await studio.locate('.presets input').nth(2).press('Space');
  await studio.press('Teal');
  await studio.press('Shuffle');
  await studio.press('Phone size');
  await studio.find('radio', 'Light').press('Space');
  await studio.find('combobox', 'Page').selectOption('Article');
  await studio.find('textbox', 'Headline').fill('<b>Mine</b>');
  const [link, code] = [await studio.copy('link'), await studio.copy('JSX')];
  expect(code).toContain("{'<b>Mine</b>'}");
  await expect.poll(() => studio.page.url()).toBe(link);

  const other = await openStudio(link);
  async function expectRestored() {
    await expectPicture(other, studio.picture);
    expect(await other.code()).toBe(code);
    expect(await other.find('textbox', 'Headline').textContent()).toBe('<b>Mine</b>');
    expect(await other.find('textbox', FIELD).inputValue()).toBe('#0d9488');
    expect(await other.copy('link')).toBe(link);
  }
  await expectRestored();
  await other.visit(new URL(`${FRAME}&look=${new URL(link).searchParams.get('look')}`, link).href);
  await expectRestored();
  expect([studio.problems(), other.problems()]).toEqual([[], []]);
});

test('opens a stored link, whose text stays text', async () => {
  const [{ code, state }] = storedLinks;
  const studio = await openStudio(`${FRAME}&look=${code}`);
  await studio.press('More shape options');
  expect(await studio.find('textbox', 'Seed').inputValue()).toBe(state.look.options.seed);
  expect(await studio.locate('.studio b').count()).toBe(0);
  expect(await studio.locate('.picture').evaluate((box) => box.offsetWidth)).toBe(390);
  expect(await studio.locate('.hero').isVisible()).toBe(false);
});

// link.test.ts has the other ways in which a link can be broken.
test('shows a message and the default for a broken link, and fetches nothing for it', async () => {
  const usual = await openStudio();
  const studio = await openStudio(frameWith('lowPoly', { background: 'var(--x, url(/bait))' }));
  expect(await studio.locate('.notice').textContent()).toContain('background: expected a CSS color');
  await expectPicture(studio, usual.picture);
  await studio.visit(frameWith('lowPoly', { '<img src=/bait>': 1 }));
  expect(await studio.locate('.notice').textContent()).toContain('<img src=/bait>');
  await expectPicture(studio, usual.picture);
  expect([studio.requests.filter((url) => url.endsWith('/bait')), studio.problems()]).toEqual([[], []]);
});

test('replaces its colors with each paste, keeps them from preset to preset, and undoes them', async () => {
  const { page, find, locate, paste, press, code } = await openStudio();
  const field = find('textbox', FIELD);
  await find('radio', 'Nebula').press('Space');
  await field.focus();
  await paste('#e11d48');
  await expect.poll(code).toContain('brand="#e11d48"');
  await paste('navy');
  await expect.poll(code).toContain('brand="navy"');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => field.inputValue()).toBe('#e11d48');
  // In the middle of typing, a paste goes to the caret.
  await page.keyboard.press('End');
  await page.keyboard.type(', ');
  await paste('gold');
  await expect.poll(code).toContain("brand={['#e11d48', 'gold']}");
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => field.inputValue()).toBe('#e11d48');
  await find('radio', 'Opal').press('Space');
  await expect.poll(code).toMatch(/opal.*brand="#e11d48"/s);

  // The comment ends with its line, also when the text is mended and applied later.
  await field.focus();
  await paste('#264653, // sea\n#e9c46a, // sand\n#e76f51, blu');
  await locate('text=Did you mean “blue”? Try #0d9488').waitFor();
  expect(await code()).toContain('brand="#e11d48"');
  await page.keyboard.press('e');
  await press('Apply');
  await expect.poll(code).toContain("palette={['#264653', '#e9c46a', '#e76f51', 'blue']}");
  await find('radio', 'Carbon').press('Space');
  await locate('text=This preset takes two colors').waitFor();

  await field.fill('nonsense');
  await page.keyboard.press('Enter');
  for (let step = 0; step < 2; step++) await press('Undo');
  expect([await field.inputValue(), await locate('#color-message').textContent()]).toEqual(['#e11d48', '']);
});

test('takes the brand from a theme, a variable, or a color that is typed without Enter', async () => {
  const { page, find, locate, paste, type, code } = await openStudio('/', DESKTOP);
  const message = () => locate('#color-message').textContent();
  const charts = Array.from({ length: 33 }, (_, index) => `--chart-${index}: hsl(${index} 90% 50%);`).join(
    '\n',
  );
  await find('textbox', FIELD).focus();
  await paste(`:root { --background: oklch(1 0 0); ${charts} --primary: oklch(0.55 0.2 260); }`);
  await expect.poll(code).toContain('brand="oklch(0.55 0.2 260)"');
  expect(await message()).toContain('--primary');
  await paste(charts);
  await expect.poll(message).toContain('33 colors');

  await find('textbox', FIELD).fill('#ff0000');
  await find('button', 'Copy JSX').click();
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toContain('brand="#ff0000"');

  await type(FIELD, 'var(--accent)');
  await expect.poll(code).toContain('brand="var(--accent, #ff0000)"');
  await type(FIELD, 'hsl(var(--primary))');
  await expect.poll(code).toContain('brand="hsl(var(--primary, 0 100% 50%))"');
  expect(await locate('[aria-label="Pick a brand color"]').inputValue()).toBe('#ff0000');
  await find('button', 'More color options').click();
  await type('Background', 'var(--background)');
  await expect.poll(code).toMatch(/background="var\(--background, #\w{6}\)"/);
});

test('fits any headline on every page, and stops typing at the limit', async () => {
  const { page, find, locate, press } = await openStudio(FRAME, DESKTOP);
  const headline = find('textbox', 'Headline');
  const cutOff = () =>
    locate('.picture:has(.headline)').evaluate((picture) => {
      const { top, right, bottom } = picture.getBoundingClientRect();
      return [...picture.querySelectorAll('.headline, p, .logo')]
        .filter((part) => {
          const box = part.getBoundingClientRect();
          return box.top < top || box.bottom > bottom || box.right > right;
        })
        .map((part) => part.textContent);
    });
  for (const text of ['Announcing TypeScript performance improvements everywhere', 'W'.repeat(120)]) {
    await headline.fill(text);
    for (const name of ['Social', 'Sign-in', 'Article', 'Cards', 'Logo', 'Landing']) {
      await find('combobox', 'Page').selectOption(name);
      await expect.poll(cutOff, { message: name }).toEqual([]);
    }
    await press('Phone size');
  }

  await headline.fill(`${'a'.repeat(117)}z`);
  await headline.press('ArrowLeft');
  await page.keyboard.type('1234');
  expect(await headline.textContent()).toBe(`${'a'.repeat(117)}12z`);
  expect(await locate('.notice').textContent()).toContain('120 characters');
});

test('ends the motion with a pause button or after five seconds, in the preview and the code', async () => {
  const address = frameWith('lowPoly', { drift: true, cellSize: 150 }, { motionEnd: 'button' });
  const studio = await openStudio(address, SMALL, 'no-preference');
  async function changes() {
    const before = await studio.picture();
    await studio.page.waitForTimeout(300);
    return difference(before, await studio.picture()) > 0;
  }
  expect(await studio.code()).toContain('<MotionToggle');
  await studio.press('Pause motion');
  await expect.poll(changes).toBe(false);
  await studio.press('Pause motion');
  await expect.poll(changes).toBe(true);

  await studio.find('combobox', 'Motion ends').selectOption('stop');
  await expect.poll(studio.code).toContain('stopAfter={5}');
  expect(await studio.find('button', 'Pause motion').count()).toBe(0);
  await expect.poll(changes, { timeout: 120_000 }).toBe(false);
});

test('cuts a logo file or a word into facets, and gives it as code, files and a link', async () => {
  const studio = await openStudio('/', DESKTOP);
  const { page, find, locate, code } = studio;
  const drop = (name, text) =>
    locate('.stage').evaluate(
      (stage, [name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name, { type: 'image/svg+xml' }));
        stage.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, text],
    );
  const uploads = [];
  page.on('request', (request) => request.method() !== 'GET' && uploads.push(request.url()));

  await drop(
    'disc.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><circle cx="1" cy=".5" r=".4" fill="red"/></svg>',
  );
  await expect.poll(code).toMatch(/<TriangleShape\s+src="\/disc.svg".*assemble/s);
  await drop('notes.svg', 'no picture');
  await locate('text=Cannot use “notes.svg”').waitFor();
  expect(await code()).toContain('disc.svg');

  await studio.press('Download');
  const png = PNG.sync.read(await studio.save('PNG'));
  const [red, green, , alpha] = png.data.subarray(4 * (480 * 1920 + 960));
  // The traced box has whole pixels, so its ratio is not exactly 2.
  expect(png.width / png.height).toBeCloseTo(2, 2);
  expect([png.width, png.data[3], alpha, red > green]).toEqual([1920, 0, 255, true]);
  expect(String(await studio.save('SVG'))).toMatch(/^<svg.*<(path|polygon)/s);
  expect(JSON.parse(await studio.save('JSON'))).toMatchObject({
    version: 1,
    regions: [{ colors: ['#ff0000'] }],
  });
  if (expectsFfmpeg()) {
    await find('radio', 'WebM').press('Space');
    await find('combobox', 'Length').selectOption('5');
    await studio.chooseSize({ width: 96, height: 54 });
    const { stream } = decodeVideo((await studio.save('WebM')).toString('base64'));
    expect(stream).toMatchObject({ width: 96, nb_read_frames: '150' });
  }
  await studio.closeDialog();

  const withFile = await studio.copy('link');
  await locate('text=cannot hold a file').waitFor();
  await find('textbox', 'Or type a word').fill('Zoë');
  await expect.poll(code).toMatch(/Zoë\s*<\/TriangleText>/);
  const withWord = await studio.copy('link');
  const inFrame = (link) => `${FRAME}&look=${new URL(link).searchParams.get('look')}`;
  await studio.visit(inFrame(withFile));
  await locate('text=Choose the file again').waitFor();
  await studio.visit(inFrame(withWord));
  await find('img', 'Zoë').waitFor();
  expect(await studio.violations()).toEqual([]);

  // The entrance is the only motion, so the picture is loading again exactly while it replays.
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await locate('.mark [data-triangles-state=ready]').waitFor();
  const whole = await studio.picture();
  await studio.press('Replay entrance');
  expect(await locate('.mark > *').getAttribute('data-triangles-state')).toBe('loading');
  await expectPicture(studio, () => whole);
  expect([uploads, studio.problems()]).toEqual([[], []]);
});

test('gives the page and every thumbnail the brand and the theme', async () => {
  const { find, locate, press, picture } = await openStudio(FRAME, DESKTOP);
  /** The mean red, green and blue of each thumbnail that is drawn. */
  const thumbnails = () =>
    locate('.presets [data-drawn]').evaluateAll((all) =>
      all.map((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const sums = [0, 0, 0, 0];
        for (let i = 0; i < data.length; i++) sums[i % 4] += data[i];
        return sums.map((sum) => (sum * 4) / data.length);
      }),
    );
  await expect.poll(async () => (await thumbnails()).length).toBeGreaterThan(15);
  expect(await locate('[data-triangle-layer]').count()).toBe(1);
  await press('Green');
  for (const [theme, side] of Object.entries({ Light: 1, Dark: -1 })) {
    await find('radio', theme).press('Space');
    const isOff = ([red, green]) => green < red || (green - 128) * side < 0;
    await expect.poll(async () => (await thumbnails()).filter(isOff)).toEqual([]);
    const meanOf = (data) =>
      [0, 1].map(
        (channel) =>
          (4 * data.reduce((sum, byte, i) => (i % 4 === channel ? sum + byte : sum), 0)) / data.length,
      );
    await expect.poll(async () => isOff(meanOf(await picture()))).toBe(false);
  }
});

test('reads the contrast behind the text that is on the page', async () => {
  // White on the left, and a gray that has 4.54 to 1 with white on the right.
  const stops = [0, 0.3, 0.301, 1].map((at, i) => [at, i < 2 ? '#ffffff' : '#767676']);
  const coloring = { mode: 'linearGradient', start: { x: 0, y: 0 }, end: { x: '100%', y: 0 }, stops };
  const options = { coloring, cellSize: 20, colorFuzz: { hue: 0, saturation: 0, lightness: 0 } };
  const { locate, find } = await openStudio(frameWith('lowPoly', options, { page: 'landing' }), DESKTOP);
  await expect.poll(() => locate('.ratio').textContent()).toBe('1.0:1 too low');
  await find('switch', 'Keep text readable').press('Space');
  await expect.poll(() => locate('.ratio').textContent()).toContain('AA');
  await find('switch', 'Keep text readable').press('Space');
  await expect.poll(() => locate('.ratio').textContent()).toContain('too low');
  await find('combobox', 'Page').selectOption('Sign-in');
  // Only the logo is then on white.
  await locate('.logo').evaluate((logo) => (logo.style.marginLeft = 'auto'));
  await expect.poll(() => locate('.ratio').textContent()).toBe('4.5:1 AA');
  // Bold text counts as large from 14 points.
  await locate('.logo').evaluate(
    ({ style }) => void Object.assign(style, { color: '#d2d2d2', fontSize: '19px' }),
  );
  await expect.poll(() => locate('.ratio').textContent()).toBe('3.0:1 AA large');
});

test('keeps the text legible on every page, in a miniature too', async () => {
  const { page, locate, find } = await openStudio(FRAME, { width: 390, height: 750 });
  await find('radio', 'Ember').press('Space');
  for (const name of ['Sign-in', 'Article', 'Cards', 'Social']) {
    await find('combobox', 'Page').selectOption(name);
    await expect.poll(() => locate('.ratio').textContent(), { message: name }).toContain('AA');
  }
  await find('textbox', 'Headline').press('ControlOrMeta+End');
  await page.keyboard.type(' now');
  expect(await find('textbox', 'Headline').textContent()).toBe('Something new is taking shape now');
});

test('takes a whole drag as one step, from a value outside the usual range too', async () => {
  const { page, find, press } = await openStudio(frameWith('lowPoly', { cellSize: 500 }));
  const slider = find('slider', 'Cell size');
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + width - 2, y + 10);
  await page.mouse.down();
  await page.mouse.move(x - 5, y + 10, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => slider.inputValue()).toBe('10');
  await press('Undo');
  await expect.poll(() => find('textbox', 'Cell size value').inputValue()).toBe('500');
});

test('downloads stills, and says why a still picture has no video', async () => {
  const studio = await openStudio(
    frameWith('lowPoly', { palette: 'Ocean', scheme: 'auto' }, { ...NO_TEXT, theme: 'light' }),
  );
  await studio.press('Download');
  await studio.locate('text=This picture is still').waitFor();
  expect(await studio.find('radio', 'MP4').isDisabled()).toBe(true);

  const large = await studio.save('PNG', '4K');
  // The width and the height, in the file's header.
  expect([large.readUInt32BE(16), large.readUInt32BE(20)]).toEqual([3840, 2160]);
  await studio.chooseSize(PICTURE);
  const [png, svg] = [await pixelsOf(await studio.save('PNG')), await pixelsOf(await studio.save('SVG'))];
  expect(String(await studio.save('CSS'))).toMatch(
    /^\.triangles \{\s+background: url\("data:image\/svg.*cover;\s+\}/,
  );
  await studio.closeDialog();
  await studio.press('Controls');
  await expectPicture(studio, () => png);
  // Another renderer smooths the edges in its own way.
  expect(difference(svg, await studio.picture(), 16)).toBeLessThan(0.001);
  expect(studio.problems()).toEqual([]);
});

test('downloads the social image with its headline, and says which files lack it', async () => {
  const headline = 'Typed <b>over</b>, and long enough to wrap';
  const options = { palette: 'Candy', avoid: { ratio: 7 } };
  const studio = await openStudio(frameWith('lowPoly', options, { page: 'social', headline }));
  await studio.press('Download');
  const png = await pixelsOf(await studio.save('PNG'));
  await studio.find('radio', 'SVG').press('Space');
  await studio.locate('text=Only a PNG').waitFor();
  await studio.closeDialog();

  await studio.press('Controls');
  await studio.page.setViewportSize({ width: 1200, height: 630 + 52 });
  await studio.page.addStyleTag({ content: '.page :is(.logo, .lead) { visibility: hidden }' });
  // The edges of the letters differ, since the file was measured on a miniature.
  await expect.poll(async () => difference(await studio.picture(), png, 64)).toBeLessThan(0.01);
});

test('downloads the paused frame, once for a double click, at the size last chosen', async () => {
  const look = frameWith('floating', { count: 20, velocity: 300, background: 'white' }, NO_TEXT);
  const studio = await openStudio(look, SMALL, 'no-preference');
  await studio.press('Download');
  await studio.chooseSize(PICTURE);
  const start = await pixelsOf(await studio.save('PNG'));
  await studio.closeDialog();
  await studio.press('Controls');
  await expect.poll(() => studio.locate('.page').boundingBox()).toMatchObject(PICTURE);
  await expect.poll(async () => difference(await studio.picture(), start, 16)).toBeGreaterThan(0.01);
  await studio.press('Pause');
  await studio.press('Controls');
  await expect.poll(() => studio.locate('.page').boundingBox()).not.toMatchObject(PICTURE);

  const files = [];
  studio.page.on('download', (file) => files.push(file));
  await studio.press('Download');
  await studio.find('button', 'Save PNG').dblclick();
  await studio.locate('text=Saved triangles-640x360.png').waitFor();
  // A still is ready before a slow second click.
  await studio.page.mouse.down({ clickCount: 2 });
  await studio.page.mouse.up({ clickCount: 2 });
  await studio.find('radio', 'CSS').press('Space');
  await studio.press('Save CSS');
  await expect
    .poll(() => files.map((file) => file.suggestedFilename()))
    .toEqual(['triangles-640x360.png', 'triangles-640x360.css']);

  const saved = await pixelsOf(readFileSync(await files[0].path()));
  expect(difference(saved, start, 16)).toBeGreaterThan(0.01);
  await studio.closeDialog();
  await studio.press('Controls');
  await expect.poll(async () => difference(await studio.picture(), saved, 16)).toBeLessThan(0.001);
});

test.runIf(expectsFfmpeg())('downloads videos, with progress and a way to cancel', async () => {
  const studio = await openStudio(frameWith('lowPoly', { drift: true }));
  let downloads = 0;
  studio.page.on('download', () => downloads++);
  await studio.press('Download');
  await studio.find('radio', 'WebM').press('Space');
  await studio.find('combobox', 'Length').selectOption('30');
  await studio.press('Save WebM');
  await expect.poll(() => studio.locate('progress').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await studio.press('Cancel');
  await studio.locate('text=Canceled.').waitFor();
  expect(await studio.locate(':focus').textContent()).toBe('Save WebM');

  await studio.find('combobox', 'Length').selectOption('5');
  await studio.chooseSize({ width: 159, height: 90 });
  for (const [format, codec] of Object.entries({ WebM: 'vp9', MP4: 'h264' })) {
    const { stream } = decodeVideo((await studio.save(format)).toString('base64'));
    expect(stream).toMatchObject({ codec_name: codec, width: 160, height: 90, nb_read_frames: '150' });
    await studio.locate(`text=Saved triangles-160x90.${format.toLowerCase()}`).waitFor();
  }
  expect([downloads, studio.problems()]).toEqual([2, []]);
});

test('works by Tab, the arrows, Space and Escape alone', async () => {
  const nebula = presets.find(({ name }) => name === 'nebula');
  const { page, locate, code, find } = await openStudio(
    frameWith('lowPoly', nebula.options, { preset: 'nebula' }),
  );
  const hasFocus = (locator) => locator.evaluate((element) => element.matches(':focus'));
  async function tabTo(locator) {
    const element = await locator.elementHandle();
    for (let stops = 0; stops < 60 && !(await hasFocus(element)); stops++) await page.keyboard.press('Tab');
    expect(await hasFocus(element)).toBe(true);
  }

  await tabTo(find('radio', 'Nebula'));
  await page.keyboard.press('ArrowDown');
  await expect.poll(code).not.toContain('nebula');
  await page.keyboard.press('ArrowUp');
  await tabTo(find('slider', 'Cell size'));
  const before = Number(await find('slider', 'Cell size').inputValue());
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect.poll(code).toContain(`cellSize={${before + 2}}`);

  await tabTo(find('textbox', 'Background'));
  await page.keyboard.type('navy');
  await page.keyboard.press('Enter');
  await expect.poll(code).toContain('background="#000080"');

  await tabTo(find('switch', 'Light'));
  await page.keyboard.press('Space');
  await expect.poll(code).toMatch(/\slight\s/);
  expect(await hasFocus(find('switch', 'Light'))).toBe(true);

  await tabTo(find('button', 'Download'));
  await page.keyboard.press('Enter');
  await tabTo(find('button', 'Save PNG'));
  await page.keyboard.press('Escape');
  await expect.poll(() => locate('dialog').count()).toBe(0);
  expect(await hasFocus(find('button', 'Download'))).toBe(true);
});

test('in windows of seven shapes, has everything within reach and passes axe', async () => {
  const options = { light: true, halftone: true, dissolve: true, background: '#10102880', drift: true };
  const studio = await openStudio(frameWith('lowPoly', options));
  for (const group of ['page', 'shape', 'color', 'motion', 'effects'])
    await studio.press(`More ${group} options`);
  const outside = () =>
    studio
      .locate(':is(.top-bar, .inspector, dialog) :is(a, button, input, select, textarea)')
      .evaluateAll((controls) =>
        controls
          .filter((control) => control.checkVisibility())
          .filter((control) => {
            const { left, right } = control.getBoundingClientRect();
            return (
              left < 0 ||
              right > innerWidth ||
              (control.scrollWidth > control.clientWidth + 1 && control.matches('button'))
            );
          })
          .map((control) => control.outerHTML),
      );
  const box = (selector) => studio.locate(selector).boundingBox();

  async function expectPanelsApart(size) {
    const [sample, body, message] = await Promise.all(
      ['.page', '.inspector-body', '#color-message'].map(box),
    );
    expect(message.y >= body.y && message.y + message.height <= body.y + body.height, size).toBe(true);
    expect([sample.height > 190, body.height > 240], size).toEqual([true, true]);
    for (const panel of await Promise.all(['.top-bar', '.presets', '.inspector'].map(box))) {
      const overlap = (at, side) =>
        Math.min(panel[at] + panel[side], sample[at] + sample[side]) - Math.max(panel[at], sample[at]);
      expect(Math.min(overlap('x', 'width'), overlap('y', 'height')), size).toBeLessThan(0.5);
    }
  }

  for (const size of ['1280x700', '900x700', '390x700', '320x700', '568x320', '667x320', '844x340']) {
    const [width, height] = size.split('x').map(Number);
    await studio.page.setViewportSize({ width, height });
    await studio.locate('.inspector-body').evaluate((body) => body.scrollTo(0, 0));
    await studio.type(FIELD, 'no such color');
    // The page follows its stage a frame later.
    await vi.waitFor(() => expectPanelsApart(size), { timeout: 30_000 });
    expect([await outside(), await studio.violations()], size).toEqual([[], []]);
    const [toggle, bar] = await Promise.all(['.top-bar > :last-child', '.top-bar'].map(box));
    expect(toggle.x + toggle.width, size).toBeLessThanOrEqual(bar.x + bar.width);
    await studio.find('button', 'Download').click();
    expect(await studio.locate('.dialog-head svg').isVisible(), size).toBe(true);
    const save = await studio.find('button', 'Save PNG').boundingBox();
    expect(save.y + save.height, size).toBeLessThan(height);
    expect([await outside(), await studio.violations()], size).toEqual([[], []]);
    await studio.page.mouse.click(2, 2);
    await studio.locate('dialog').waitFor({ state: 'detached' });
  }
});

test('shows the text to copy where there is no clipboard', async () => {
  const studio = await openStudio();
  await studio
    .locate('body')
    .evaluate(() => void Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await studio.press('Copy JSX');
  expect(await studio.find('textbox', 'Text to copy').inputValue()).toBe(await studio.code());
});
