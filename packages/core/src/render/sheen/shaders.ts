import {
  GLINT_ENDS,
  GLINT_SHARE,
  GLINT_STARTS,
  GLINT_WIDTH,
  LEVELS,
  SHADE,
  SHEEN_SIZE,
  SHINE,
} from '../../frame/sheen.js';

/** `shares` holds a point's barycentric coordinates. The other values are the same at all three corners. */
const VARYINGS = 'vec3 shares, levels, shade, shine, starts, ends, heights, widths;';

const VERTEX = `
uniform highp sampler2D sheen;
out ${VARYINGS}

vec3 read(int offset) {
  return texelFetch(sheen, texel(gl_VertexID / 3 * ${SHEEN_SIZE / 3} + offset / 3), 0).rgb;
}

void main() {
  plain();
  if (stroke > 0.0) return;
  int first = gl_VertexID / 3 * 3;
  shares = vec3(equal(ivec3(gl_VertexID - first), ivec3(0, 1, 2)));
  levels = read(${LEVELS});
  shade = read(${SHADE}) / 255.0;
  shine = read(${SHINE}) / 255.0;
  starts = read(${GLINT_STARTS});
  ends = read(${GLINT_ENDS});
  vec2 ab = corner(first + 1) - corner(first);
  vec2 ac = corner(first + 2) - corner(first);
  heights = abs(ab.x * ac.y - ac.x * ab.y) / max(vec3(length(ab), length(ac - ab), length(ac)), 1e-6);
  widths = min(heights * ${GLINT_SHARE}, float(${GLINT_WIDTH}) * pixels.x / view.x);
}`;

const FRAGMENT = `
in ${VARYINGS}

void main() {
  plain();
  if (stroke > 0.0) return;
  // At an edge, the pixel's center may lie outside the triangle.
  vec3 inside = max(shares, 0.0);
  inside /= inside.x + inside.y + inside.z;
  float level = dot(inside, levels);
  result = mix(result, vec4(level < 0.0 ? shade : shine, 1), abs(level));

  // For each edge: the fraction of the pixel that the triangle covers, and the fraction of that which is glint.
  vec3 depths = shares.zxy * heights + 0.5;
  vec3 covered = clamp(depths, 1e-3, 1.0);
  vec3 glints = (1.0 - clamp(depths - widths, 0.0, 1.0) / covered) * mix(starts, ends, inside.yzx + inside.zxy / 2.0);
  result = mix(vec4(shine, 1), result, (1.0 - glints.x) * (1.0 - glints.y) * (1.0 - glints.z));

  // Dither by less than half an 8-bit step, so that a dark gradient has no bands and a plain color is unchanged.
  float dither = fract(dot(gl_FragCoord.xy, vec2(0.754878, 0.56984))) - 0.5;
  result.rgb += dither * result.a / 280.0;
}`;

/**
 * Extends the WebGL surface's two shaders to draw washes over the fills. `Frame.washes` goes in the texture `sheen`.
 */
export const withWashes = (shaders: string[]): string[] =>
  [VERTEX, FRAGMENT].map((added, i) => shaders[i].replace('void main', 'void plain') + added);
