import * as core from 'triangle-kit/core';
import { TriangleBackground } from 'triangle-kit';
import { createHash } from 'node:crypto';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { argTypesOf, membersOf } from './args.js';
import { defaultsOf, EFFECTS, stateDefaults } from './defaults.js';
import { isValues, withValueAt } from './values.js';

const MOMENT = { width: 400, height: 240, time: 1.3 };

const data = Uint8Array.from({ length: 64 * 64 * 4 }, (_, i) => (i % 4 < 3 ? i * i : 255));
const { image } = core.fromImage({ width: 64, height: 64, data }).options;

const digestOf = (create) => (options) => {
  const { points, colors, strokeColors, triangles, ...rest } = core.render(create(options), MOMENT);
  const hash = createHash('md5').update(points).update(triangles).update(colors).update(strokeColors);
  return hash.update(JSON.stringify(rest)).digest('hex');
};

const PICTURES = {
  // Only the component knows `animate`. Each render has ids of its own.
  TriangleBackground: (props) =>
    renderToString(<TriangleBackground {...props} {...MOMENT} renderer="svg" />).replace(
      /(id="|url\(#)\w+/g,
      '$1',
    ),
  TriangleMosaic: digestOf(core.mosaic),
  TessellatedGrid: digestOf(core.tessellation),
  FloatingTriangles: digestOf(core.floating),
  TriangleTerrain: digestOf(core.terrain),
  TriangleNetwork: digestOf(core.network),
  TriangleImage: digestOf((options) => core.fromImage(image, options)),
};

test.each(Object.entries(PICTURES))(
  'setting a stated default of %s changes no picture',
  (component, draw) => {
    expect(draw({ opacity: 0.9 })).not.toBe(draw({}));
    const unset = new Map();
    const ofHost = new Set(membersOf('Triangles').map(({ path }) => path));
    const stated = membersOf(component)
      .filter(({ path, owner }) => !ofHost.has(path) && owner !== 'TriangleImageProps')
      .flatMap(({ path }) => defaultsOf(component, path).map((entry) => ({ path, ...entry })))
      .filter(({ value, affectsOthers }) => value !== undefined && !isValues(value) && !affectsOthers);
    expect(stated.length).toBeGreaterThan(30);

    for (const { path, value, given } of stated) {
      const [name, field] = path.split('.');
      const on = field && name in EFFECTS && { [name]: EFFECTS[name] };
      // Translucent triangles reach a contrast only over a background that has it.
      const props = { ...on, ...(name === 'contrast' && { background: '#000' }), ...given };
      const key = JSON.stringify(props);
      if (!unset.has(key)) unset.set(key, draw(props));
      const isSame = draw(withValueAt(props, path, value)) === unset.get(key);
      expect(isSame, `${path} as ${JSON.stringify(value)} with ${key}`).toBe(true);
    }
  },
);

test.each([
  ['TriangleImage', 'count', '2000; 8000 with halftone'],
  ['TriangleImage', 'background', 'unset; "#000" with halftone; "#fff" with halftone={{ invert: true }}'],
  ['TriangleTerrain', 'horizon', '0.3; 0.5 with relief="mountains"; 0.42 with relief="dunes"'],
  ['TriangleImage', 'halftone.min', '0.35; 0.08 with halftone={{ max: 1 }}'],
  ['TriangleImage', 'halftone.max', '1; 0.92 with halftone={{ min: 0.35 }}'],
  ['TriangleBackground', 'drift', 'false; true with animate'],
  ['TriangleMosaic', 'dissolve.end', "0.9; 0.7 with dissolve={{ toward: 'center' }}"],
])('%s states each default of %s', (component, path, text) => {
  expect(stateDefaults(component, path)).toBe(text);
});

test("a terrain's default palette depends on its relief alone", () => {
  expect(defaultsOf('TriangleTerrain', 'palette').map(({ value, given }) => [value, given])).toEqual(
    [{}, { relief: 'mountains' }, { relief: 'dunes' }].map((given) => [
      core.terrain(given).options.palette,
      given,
    ]),
  );
});

test.each(['strokeWidth', 'strokeColor'])('the text for %s does not contradict a default', (name) => {
  expect(argTypesOf('TriangleBackground')[name].description).toContain('If unset');
  expect(argTypesOf('TessellatedGrid')[name].description).toMatch(/^The \w+ of the outlines[^.]*\.$/);
});
