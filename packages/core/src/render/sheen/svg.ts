import { toHex } from '../../color/rgba.js';
import type { Frame } from '../../frame/frame.js';
import { Wash } from '../../frame/sheen.js';
import { levelOf, shareTints } from './shared-tints.js';

/** A tag, its attributes and its children. */
type SvgNode = [tag: string, attributes: Record<string, string | number>, children?: SvgNode[]];

type AddWash = (corners: string, fill: string, stroke: '', opacity: 1, transform: string) => void;

/** Levels are written in hundredths. */
const STEPS = 100;

/** The smallest change to a channel that makes a facet's wash, or a glint, worth its bytes. */
const FAINT_WASH = 2;
const FAINT_GLINT = 12;

const wash = /* @__PURE__ */ new Wash();

const rounded = (level: number) => Math.round(level * STEPS) / STEPS;
const short = (level: number) => `${rounded(level)}`.replace(/\b0\./, '.');

/**
 * The distance of each channel of the current wash's tints from a triangle's color. For a translucent triangle it is
 * the maximum, because any color may be behind it.
 */
const distancesFrom = ({ colors }: Frame, triangle: number): number[] =>
  Array.from(wash.tints, (value, i) =>
    colors[triangle * 4 + 3] < 255 ? 255 : Math.abs(value - colors[triangle * 4 + (i % 3)]),
  );

/**
 * The current wash as corners and a transform. Before the transform, x equals the level. So one gradient, which runs
 * along x from -1 to 1, serves every wash with the same tints.
 */
function place(units: number): [corners: string, transform: string] {
  const { corners, levels, count } = wash;
  // The x axis is the side along which the level changes most. For a glint, it is the edge.
  const rise = (from: number) => Math.abs(levels[(from + 1) % 3] - levels[from]);
  const a = count > 3 || (rise(0) >= rise(1) && rise(0) >= rise(2)) ? 0 : rise(1) >= rise(2) ? 1 : 2;
  const [b, c] = [(a + 1) % 3, (a + 2) % 3];
  const [from, end, third] = [a, b, c].map((corner) => rounded(levels[corner]));
  const to = end === from ? from + (from > 0 ? -1 : 1) / STEPS : end;

  const side = [0, 1].map((axis) => corners[b * 2 + axis] - corners[a * 2 + axis]);
  /** A corner's x, from its perpendicular projection onto that side. */
  const across = (corner: number) =>
    from +
    ((to - from) *
      ((corners[corner * 2] - corners[0]) * side[0] + (corners[corner * 2 + 1] - corners[1]) * side[1])) /
      (side[0] ** 2 + side[1] ** 2);
  const far = count > 3 ? [across(2), across(3)] : [third];

  const alongX = side.map((length) => Math.round((length * units) / (to - from)));
  const origin = alongX.map((step, axis) => Math.round(corners[a * 2 + axis] * units - step * from));
  const alongY = alongX.map((step, axis) =>
    Math.round(corners[c * 2 + axis] * units - origin[axis] - step * far[0]),
  );
  return [
    `${short(from)} 0 ${short(to)} 0${far.map((x) => ` ${short(x)} 1`).join('')}`,
    `matrix(${[...alongX, ...alongY, ...origin].join(' ')})`,
  ];
}

/**
 * Writes the washes of one picture as polygons, and keeps the gradients that they share. Their ids start with
 * `prefix`. For `slack`, see `shareTints`.
 */
export function svgWashes(prefix: string, slack = 1) {
  const shared = shareTints(slack);

  /** Adds a triangle's washes. `units` is the number of SVG units in a pixel. */
  function write(frame: Frame, triangle: number, units: number, add: AddWash): void {
    let fill = '';
    for (let edge = -1; edge < 3; edge++) {
      if (!wash.load(frame, triangle, edge)) continue;
      const distances = distancesFrom(frame, triangle);
      const faint = edge < 0 ? FAINT_WASH : FAINT_GLINT;
      if (distances.every((distance, i) => distance * levelOf(wash, i) < faint)) continue;
      fill ||= `url(#${prefix}${shared.join(wash, distances)})`;
      const [corners, transform] = place(units);
      add(corners, fill, '', 1, transform);
    }
  }

  /** The gradients of all the washes written so far. */
  const defs = (): SvgNode => [
    'defs',
    {},
    shared.all().map((tint, index) => [
      'linearGradient',
      { id: prefix + index, gradientUnits: 'userSpaceOnUse', x1: -1, x2: 1 },
      [
        ['stop', { 'stop-color': toHex(tint) }],
        ['stop', { offset: '.5', 'stop-color': toHex(tint), 'stop-opacity': 0 }],
        // With no offset, a stop lies at the one before it.
        ['stop', { 'stop-color': toHex(tint, 3), 'stop-opacity': 0 }],
        ['stop', { offset: 1, 'stop-color': toHex(tint, 3) }],
      ],
    ]),
  ];

  /** The gradients as markup. Every value is a number or a constant, never a user's text. */
  function spell([tag, attributes, children] = defs()): string {
    const start = Object.entries(attributes).reduce(
      (text, [name, value]) => `${text} ${name}="${value}"`,
      tag,
    );
    return children ? `<${start}>${children.map((child) => spell(child)).join('')}</${tag}>` : `<${start}/>`;
  }

  /** Appends the gradients to a DOM element. */
  function appendTo(parent: Element, [tag, attributes, children = []] = defs()): Element {
    const element = parent.ownerDocument.createElementNS(parent.namespaceURI, tag);
    for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
    for (const child of children) appendTo(element, child);
    return parent.appendChild(element);
  }

  return { write, spell, appendTo };
}

export type SvgWashes = ReturnType<typeof svgWashes>;
