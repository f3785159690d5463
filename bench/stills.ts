import { drawCanvas, lowPoly, mosaic, mount, render, toSvg } from '@triangle-kit/core';
import Delaunator from 'delaunator';
import PeerMosaic from 'triangle-mosaic';
import {
  addHost,
  CELL_SIZES,
  flush,
  ms,
  percent,
  race,
  times,
  untilWebgl,
  VIEW,
  type Table,
} from './measure.js';

/** Reading a character makes the engine join a string's pieces, which it would otherwise put off. */
const joined = (text: string) => text.charCodeAt(text.length >> 1);

const bytesOf = (text: string) => new TextEncoder().encode(text).length;

const REPEATS = { '1,000': 41, '10,000': 31, '100,000': 7 };

async function column(size: keyof typeof REPEATS): Promise<Record<string, string>> {
  const cellSize = CELL_SIZES[size];
  const repeats = REPEATS[size];
  const ours = (seed: string) => render(lowPoly({ cellSize, seed }), VIEW);
  const theirs = (seed: string) => trianglify({ ...VIEW, cellSize, seed });
  const grid = {
    xResolution: Math.round(VIEW.width / cellSize),
    yResolution: Math.round(VIEW.height / cellSize),
  };
  const ourMosaic = (seed: string) => toSvg(render(mosaic({ ...grid, seed }), VIEW));
  const theirMosaic = () => new PeerMosaic({ ...VIEW, ...grid }).render();

  const mesh = await race(
    {
      ours: (seed) => () => ours(seed),
      theirs: (seed) => () => theirs(seed),
      // Its rows lie closer together, so larger cells give the same count.
      general: (seed) => () => render(lowPoly({ cellSize: cellSize * 1.075, grid: 'hexagon', seed }), VIEW),
      bare(seed) {
        const points = Float64Array.from(ours(seed).points);
        return () => new Delaunator(points);
      },
    },
    repeats,
  );
  const svg = await race(
    {
      ours: (seed) => () => joined(toSvg(ours(seed))),
      theirs: (seed) => () => joined(theirs(seed).toSVGTree().toString()),
    },
    repeats,
  );
  const tiles = await race(
    { ours: (seed) => () => joined(ourMosaic(seed)), theirs: () => () => joined(theirMosaic()) },
    repeats,
  );

  const [ourCanvas, theirCanvas] = [0, 1].map(() => Object.assign(document.createElement('canvas'), VIEW));
  const draw = await race(
    {
      ours(seed) {
        const frame = ours(seed);
        return () => {
          drawCanvas(frame, ourCanvas.getContext('2d') as CanvasRenderingContext2D);
          flush(ourCanvas);
        };
      },
      theirs(seed) {
        const pattern = theirs(seed);
        return () => {
          pattern.toCanvas(theirCanvas, { scaling: false, applyCssScaling: false });
          flush(theirCanvas);
        };
      },
    },
    Math.min(repeats, 15),
  );

  const versus = (result: { ours: number; theirs: number }) =>
    `${ms(result.ours)} / ${ms(result.theirs)}: ${times(result.theirs / result.ours)}`;
  const share = (our: string, their: string) =>
    `${Math.round(bytesOf(our) / 1000)} kB / ${Math.round(bytesOf(their) / 1000)} kB: ${percent(bytesOf(our) / bytesOf(their))}`;
  return {
    'triangles, ours / trianglify': `${ours('').triangles.length / 3} / ${theirs('a').polys.length}`,
    '`render(lowPoly())` / trianglify': versus(mesh),
    'the same / bare delaunator on its points': `${ms(mesh.ours)} / ${ms(mesh.bare)}: ${times(mesh.ours / mesh.bare)}`,
    "`grid: 'hexagon'` / trianglify": versus({ ours: mesh.general, theirs: mesh.theirs }),
    'to SVG text / trianglify': versus(svg),
    'its bytes': share(toSvg(ours('a')), theirs('a').toSVGTree().toString()),
    'mosaic to SVG text / triangle-mosaic': versus(tiles),
    'its bytes ': share(ourMosaic('a'), theirMosaic()),
    '`drawCanvas` / `toCanvas`, flushed': versus(draw),
    ...(await updates(cellSize, repeats)),
  };
}

/** What a player's `update` costs. The script part is the pipeline; with canvas 2D the repaint comes on top. */
async function updates(cellSize: number, repeats: number): Promise<Record<string, string>> {
  const results: Record<string, string> = {};
  for (const renderer of ['webgl', 'canvas'] as const) {
    const host = addHost();
    let options = { cellSize, seed: 'a', palette: 'Dusk' };
    const player = mount(host, lowPoly(options), { renderer });
    if (renderer === 'webgl') await untilWebgl(host);
    const change = (changes: object) => {
      flush(host.querySelector('canvas') as HTMLCanvasElement);
      options = { ...options, ...changes };
      return () => player.update(lowPoly(options));
    };
    const { palette, rebuild } = await race(
      {
        palette: () => change({ palette: options.palette === 'Dusk' ? 'Ocean' : 'Dusk' }),
        rebuild: (seed) => change({ seed }),
      },
      Math.min(repeats, 15),
    );
    results[`palette change / rebuild, script, ${renderer}`] =
      `${ms(palette)} / ${ms(rebuild)}: ${percent(palette / rebuild)}`;
    player.destroy();
    host.remove();
  }
  return results;
}

export async function stills(): Promise<Table> {
  const sizes = Object.keys(REPEATS) as (keyof typeof REPEATS)[];
  const columns: Record<string, string>[] = [];
  for (const size of sizes) columns.push(await column(size));
  return [
    ['ours / peer: ratio', ...sizes],
    ...Object.keys(columns[0]).map((row) => [row, ...columns.map((results) => results[row])]),
  ];
}
