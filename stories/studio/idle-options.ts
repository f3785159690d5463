import { isValues, valueAt, type Values } from '../support/values.js';
import { resolved, type Recipe } from './design.js';

const GRADIENT = ['start', 'end', 'stops'];

/** The fields of `coloring` that each mode reads. */
const COLORING_FIELDS: Record<string, string[]> = {
  axes: ['x', 'y', 'bias'],
  single: ['color'],
  linearGradient: GRADIENT,
  radialGradient: GRADIENT,
  spots: ['spots', 'spotIntensity'],
  flow: ['scale', 'warp', 'speed'],
};

/** Whether the option or field at a path makes no difference, given the other resolved options. */
export function isIdle(path: string, options: Values): boolean {
  const [name, field] = path.split('.');
  if (name === 'coloring' && field && field !== 'mode')
    return !COLORING_FIELDS[valueAt(options, 'coloring.mode') as string]?.includes(field);
  if (['red', 'green', 'blue'].includes(name)) return options.palette !== undefined;
  if (['hue', 'saturation', 'lightness'].includes(name)) return options.color !== undefined;
  return name === 'variance' && options.grid === 'poisson';
}

/** The same picture, with every option that makes no difference left unset. */
export function withoutIdleOptions(design: Recipe): Recipe {
  const options = resolved(design);
  const active = (values: Values, prefix = '') =>
    Object.fromEntries(Object.entries(values).filter(([name]) => !isIdle(prefix + name, options)));
  const coloring = isValues(options.coloring) ? active(options.coloring, 'coloring.') : undefined;
  return { pattern: design.pattern, options: { ...active(options), coloring } };
}
