// Saved seeds depend on every constant in this file: changing one changes users' pictures.
import { hash, random } from '../mesh/noise.js';
import { mostChroma, oklchToHex, yellowness } from './oklch.js';

type Range = readonly [least: number, most: number];

/** Ways around the hue circle, from the dark end to the light one. */
const ROUTES: readonly { from: Range; to: Range }[] = [
  { from: [265, 300], to: [345, 385] }, // indigo to pink
  { from: [295, 335], to: [390, 420] }, // plum to coral
  { from: [350, 385], to: [420, 450] }, // wine to gold
  { from: [305, 270], to: [225, 190] }, // violet to cyan
  { from: [268, 240], to: [190, 155] }, // navy to mint
  { from: [220, 175], to: [155, 128] }, // teal to spring green
  { from: [250, 268], to: [305, 345] }, // blue to orchid
  { from: [350, 315], to: [270, 230] }, // berry to sky
];

const RICH = { dark: [0.28, 0.38], light: [0.8, 0.88] } as const;
const BRIGHT = { dark: [0.45, 0.56], light: [0.84, 0.9] } as const;
const DEEP = { dark: [0.2, 0.26], light: [0.68, 0.76] } as const;
const PASTEL = { dark: [0.64, 0.72], light: [0.88, 0.92] } as const;

/** The lightness of the two ends. A mood is as likely as it is frequent here. */
const MOODS = [RICH, RICH, BRIGHT, BRIGHT, DEEP, PASTEL];

/** Past this, greens and magentas glare. */
const MAX_CHROMA = 0.21;

/** Keeps these numbers apart from those that place the points. */
const STREAM = 0x70616c;

/** Five colors from dark to light, which depend only on the hashed seed. */
export function randomPalette(seed: number): string[] {
  let stream = 0;
  const next = () => random(hash(seed, STREAM), stream++);
  const within = ([least, most]: Range) => least + next() * (most - least);

  const route = ROUTES[Math.floor(next() * ROUTES.length)];
  const mood = MOODS[Math.floor(next() * MOODS.length)];
  const hues = [within(route.from), within(route.to)];
  // A route that ends near yellow is lifted as a whole, to keep clear of olive and brown.
  const lift = Math.sqrt(yellowness(hues[1]));
  const lightnesses = [
    Math.max(within(mood.dark), 0.2 + 0.28 * lift),
    Math.max(within(mood.light), 0.68 + 0.23 * lift),
  ];
  const vividness = within([0.88, 1]);

  return [0, 0.25, 0.5, 0.75, 1].map((along) => {
    const [lightness, hue] = [lightnesses, hues].map(([from, to]) => from + along * (to - from));
    return oklchToHex([lightness, vividness * Math.min(MAX_CHROMA, mostChroma(lightness, hue)), hue]);
  });
}
