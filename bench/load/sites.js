// A server-rendered hero, built by Vite as a site would build it: plain, with Paper Shaders, and with the kit.
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { root } from '../../scripts/root.js';

/** Within bench's own packages, so that the sources written there find them. */
const folder = join(root, 'bench/node_modules/.cache/load');

/** @param {string} entry @param {string[]} hero The component, the preset and any other props. */
const withKit = (entry, [component, preset, props = '']) => `
  import { ${preset} } from '../../../../../packages/core/dist/esm/presets.js';
  import { ${component} } from '../../../../../packages/react/dist/esm/${entry}.js';
  export const hero = h(${component}, { ...${preset}, style, ${props} }, heading);`;

const WITH_KIT = {
  "the README's hero": ['TriangleBackground', 'amethyst', "brand: 'var(--primary, teal)', scheme: 'auto'"],
  porcelain: ['TriangleBackground', 'porcelain'],
  nebula: ['TriangleBackground', 'nebula'],
  tide: ['TriangleTerrain', 'tide'],
};

/** Each page's name, and the code that exports its hero. The first is what the others are compared with. */
const HEROES = [
  ['a heading alone', "export const hero = h('div', { style }, heading);"],
  [
    "Paper Shaders' mesh gradient",
    `import { MeshGradient } from '@paper-design/shaders-react';
    const shader = h(MeshGradient, { speed: 1, style: { position: 'absolute', inset: 0, zIndex: -1 } });
    export const hero = h('div', { style }, shader, heading);`,
  ],
  ...['index', 'lazy'].flatMap((entry) =>
    Object.entries(WITH_KIT).map(([name, hero]) => [
      entry === 'lazy' ? `${name}, lazy` : name,
      withKit(entry, hero),
    ]),
  ),
];

const PRELUDE = `
  import { createElement as h } from 'react';
  const style = { minHeight: '100vh', display: 'grid', placeItems: 'center' };
  const heading = h('h1', { style: { color: '#888' } }, 'A heading for a hero');`;

const MAIN = `
  import { hydrateRoot } from 'react-dom/client';
  import { hero } from './hero.js';
  hydrateRoot(document.getElementById('root'), hero);`;

/** @param {string} markup */
const pageAround = (markup) => `<!doctype html><html lang="en"><head><title>Hero</title>
  <meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"></head>
  <body style="margin:0"><div id="root">${markup}</div><script type="module" src="./main.js"></script></body></html>`;

/** @param {string} site @param {string} hero @param {boolean} minify */
async function buildSite(site, hero, minify) {
  mkdirSync(site, { recursive: true });
  writeFileSync(join(site, 'hero.js'), PRELUDE + hero);
  writeFileSync(join(site, 'main.js'), MAIN);
  const module = await import(pathToFileURL(join(site, 'hero.js')).href);
  writeFileSync(join(site, 'index.html'), pageAround(renderToString(module.hero)));
  await build({ configFile: false, root: site, base: './', logLevel: 'error', build: { minify } });
}

/**
 * Builds the pages, or those whose name holds the variable PAGE, and serves them gzipped until `close`.
 * With the variable READABLE their code keeps its names, for a profile.
 */
export async function serveSites() {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const file = join(folder, pathname.replace(/\/$/, '/index.html'));
    if (!existsSync(file)) {
      response.writeHead(404).end();
      return;
    }
    const type = file.endsWith('.js') ? 'text/javascript' : 'text/html';
    response
      .writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' })
      .end(gzipSync(readFileSync(file)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());

  const sites = [];
  for (const [index, [name, hero]] of HEROES.entries()) {
    if (index && !name.includes(process.env.PAGE ?? '')) continue;
    await buildSite(join(folder, `${index}`), hero, !process.env.READABLE);
    sites.push({ name, url: `http://127.0.0.1:${port}/${index}/dist/` });
  }
  return { sites, close: () => void server.close() };
}
