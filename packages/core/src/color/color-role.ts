/**
 * What a color is used for. `brand` and `scheme` treat each role differently, and so does the placeholder.
 * An 'image' color fills triangles too, but comes from a photograph. 'text' and 'brand' are never recolored.
 */
export type ColorRole = 'fill' | 'image' | 'sky' | 'background' | 'stroke' | 'light' | 'text' | 'brand';

/**
 * The public `readColor` takes no role. When users' code passes one of these option names, it has always got that
 * option's treatment, and saved pictures depend on it. The kit's own code states the role and does not use this table.
 */
const ROLES_IN_USER_CODE = /* @__PURE__ */ new Map<string, ColorRole>([
  ['image', 'image'],
  ['sky', 'sky'],
  ['background', 'background'],
  ['strokeColor', 'stroke'],
  ['light.color', 'light'],
]);

/** The role in a call of `readColor`. `colors.map(readColor)` passes an array in its place. */
export const resolveRole = (option: string, role?: ColorRole): ColorRole =>
  typeof role === 'string' ? role : (ROLES_IN_USER_CODE.get(option) ?? 'fill');
