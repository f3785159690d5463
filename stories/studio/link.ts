// The format is described in docs/studio.md. Users store links, so version 1 must open for good.
import { isValues } from '../support/values.js';
import { checkDesign } from './check-design.js';
import { MAX_HEADLINE, PAGES, PATTERNS, type Design, type View } from './design.js';
import { isLogo } from './logo.js';

export interface State {
  design: Design;
  view: View;
}

const VERSION = '1';

/** Servers refuse addresses that are much longer. */
const MAX_LENGTH = 7000;

const DAMAGED = 'It is damaged or cut short.';

function toBase64Url(text: string): string {
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(text)));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(code: string): string {
  const binary = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(binary, (c) => c.charCodeAt(0)));
}

const sorted = (values: object) =>
  Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)));

/** It holds every option rather than a difference from the preset, so it depends on no preset. */
export const encodeState = ({ design, view }: State): string =>
  `${VERSION}.${toBase64Url(JSON.stringify(sorted({ ...design, ...view })))}`;

function parse(payload: string): unknown {
  try {
    return JSON.parse(fromBase64Url(payload));
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

/** Far more levels than any option has, and far fewer than would overflow the stack of a later check. */
const MAX_DEPTH = 100;

const isDeeperThan = (levels: number, value: unknown): boolean =>
  levels < 0 ||
  (typeof value === 'object' && Object.values(value ?? {}).some((part) => isDeeperThan(levels - 1, part)));

const isPattern = (name: unknown): name is Design['pattern'] =>
  typeof name === 'string' && Object.hasOwn(PATTERNS, name);

const isText = (value: unknown): value is string => typeof value === 'string';

/** The fields that a link may leave out, and what each must otherwise be. */
const OPTIONAL: Record<string, (value: unknown) => boolean> = {
  preset: isText,
  text: (value) => isText(value) && /^#[\da-f]{6}$/i.test(value),
  theme: (value) => value === 'light' || value === 'dark',
  colors: (value) => isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText)),
  page: (value) => isText(value) && Object.hasOwn(PAGES, value),
  headline: (value) => isText(value) && value.length <= MAX_HEADLINE,
  phone: (value) => typeof value === 'boolean',
  sampleText: (value) => typeof value === 'boolean',
  motionEnd: (value) => value === 'button' || value === 'stop',
  logo: isLogo,
};

/** The state in a link. It throws an error for the user if there is none that is safe to show. */
export function decodeState(code: string): State {
  if (code.length > MAX_LENGTH) throw new Error('It is too long.');
  const [, version, payload] = /^(\d{1,4})\.([\w-]+)$/.exec(code) ?? [];
  if (!version) throw new Error(DAMAGED);
  if (version !== VERSION) throw new Error(`It is in format ${version}, and this studio reads ${VERSION}.`);

  const data = parse(payload);
  if (!isValues(data)) throw new Error(DAMAGED);
  if (!isPattern(data.pattern)) throw new Error('It names no pattern that this studio has.');
  const isWhole =
    isValues(data.options) &&
    !isDeeperThan(MAX_DEPTH, data.options) &&
    Object.entries(OPTIONAL).every(([name, isValid]) => !(name in data) || isValid(data[name]));
  if (!isWhole) throw new Error(DAMAGED);

  const all = { preset: '', text: '#ffffff', phone: false, sampleText: true, ...data } as Design & View;
  const {
    preset,
    pattern,
    options,
    text,
    theme,
    colors,
    page,
    headline,
    phone,
    sampleText,
    motionEnd,
    logo,
  } = all;
  const design = { preset, pattern, options, text, theme, colors };
  checkDesign(design);
  // Every thumbnail takes these.
  if (colors) checkDesign({ pattern: 'lowPoly', options: { palette: colors } });
  return { design, view: { page, headline, phone, sampleText, motionEnd, logo } };
}
