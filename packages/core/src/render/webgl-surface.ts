import type { Features } from '../features/loaded.js';
import { fitCanvas, type Surface } from './surface.js';
import { FRAGMENT_SHADER, TEXTURE_WIDTH, VERTEX_SHADER } from './webgl-shaders.js';

/** Across, down, and then in place. */
const NUDGES = [
  [1, 0],
  [0, -1],
  [0, 0],
];

let onlySoftware = false;

function isSoftware(gl: WebGL2RenderingContext): boolean {
  // Firefox gives the real name plainly and warns about the extension; the others need it.
  const plain = String(gl.getParameter(gl.RENDERER));
  const extension = plain.startsWith('WebKit') && gl.getExtension('WEBGL_debug_renderer_info');
  const name = extension ? String(gl.getParameter(extension.UNMASKED_RENDERER_WEBGL)) : plain;
  return /swiftshader|llvmpipe|software|basic render/i.test(name);
}

const SHADERS = [VERTEX_SHADER, FRAGMENT_SHADER];

/** The textures, in the order of their units. */
const TEXTURES = ['points', 'triangles', 'colors', 'sheen'];

/** A program of a vertex and a fragment shader, and where its uniforms are. */
function link(gl: WebGL2RenderingContext, sources: string[]) {
  const program = gl.createProgram();
  for (const [index, type] of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].entries()) {
    const shader = gl.createShader(type);
    if (!shader) return undefined;
    gl.shaderSource(shader, sources[index]);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return undefined;
  gl.useProgram(program);
  const uniform = (name: string) => gl.getUniformLocation(program, name);
  TEXTURES.forEach((name, unit) => gl.uniform1i(uniform(name), unit));
  const [view, pixels, stroke, shift, behind] = ['view', 'pixels', 'stroke', 'shift', 'behind'].map(uniform);
  return { program, view, pixels, stroke, shift, behind };
}

type Linked = NonNullable<ReturnType<typeof link>>;

interface TextureFormat {
  storage: GLenum;
  format: GLenum;
  type: GLenum;
  channels: number;
}

/** Returns a function that copies a flat array into the texture on `unit`, which grows to fit. */
function arrayTexture(
  gl: WebGL2RenderingContext,
  unit: number,
  { storage, format, type, channels }: TextureFormat,
) {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  let height = 0;

  return (data: Float32Array | Uint32Array | Uint8ClampedArray): void => {
    const texels = data.length / channels;
    const rows = Math.floor(texels / TEXTURE_WIDTH);
    const rest = texels % TEXTURE_WIDTH;
    gl.activeTexture(gl.TEXTURE0 + unit);
    if (rows >= height) {
      height = rows + 1;
      gl.texImage2D(gl.TEXTURE_2D, 0, storage, TEXTURE_WIDTH, height, 0, format, type, null);
    }
    if (rows) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, TEXTURE_WIDTH, rows, format, type, data, 0);
    if (rest)
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, rows, rest, 1, format, type, data, (texels - rest) * channels);
  };
}

/**
 * A WebGL2 surface, or nothing if there is no WebGL or, with `needsHardware`, no GPU.
 * `onLost` is called if the browser takes the context away.
 */
export function webglSurface(
  document: Document,
  features: Features,
  needsHardware: boolean,
  onLost: () => void,
): Surface | undefined {
  if (needsHardware && onlySoftware) return undefined;
  const element = document.createElement('canvas');
  // Multisampling gives each sample to exactly one of two neighbors, so edges are smooth and seam-free.
  const gl = element.getContext('webgl2', {
    antialias: true,
    depth: false,
    // Or else the picture is missing from snapshots of the page, and from print.
    preserveDrawingBuffer: true,
    powerPreference: 'low-power',
    failIfMajorPerformanceCaveat: needsHardware,
  });
  if (needsHardware) onlySoftware = !gl || isSoftware(gl);
  if (!gl) return undefined;

  const release = () => gl.getExtension('WEBGL_lose_context')?.loseContext();
  const plain = !(needsHardware && onlySoftware) && link(gl, SHADERS);
  if (!plain) {
    release();
    return undefined;
  }

  element.addEventListener('webglcontextlost', onLost);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  const sendPoints = arrayTexture(gl, 0, { storage: gl.RG32F, format: gl.RG, type: gl.FLOAT, channels: 2 });
  const sendTriangles = arrayTexture(gl, 1, {
    storage: gl.R32UI,
    format: gl.RED_INTEGER,
    type: gl.UNSIGNED_INT,
    channels: 1,
  });
  const sendColors = arrayTexture(gl, 2, {
    storage: gl.RGBA8,
    format: gl.RGBA,
    type: gl.UNSIGNED_BYTE,
    channels: 4,
  });
  const sendSheen = arrayTexture(gl, 3, { storage: gl.RGB32F, format: gl.RGB, type: gl.FLOAT, channels: 3 });
  let withSheen: Linked | undefined;
  let sentTriangles: Uint32Array | undefined;
  /** The background, premultiplied and from 0 to 1. */
  const backdrop = new Float32Array(4);
  /** Twice the step to which the GPU rounds corners, in canvas pixels. No crack is as wide. */
  const nudge = 2 / 2 ** Number(gl.getParameter(gl.SUBPIXEL_BITS));

  /**
   * The pieces of a landscape have corners along each other's edges, and rounding those opens cracks
   * and overlaps. So each piece replaces what is there, over two nudged copies that fill the cracks.
   */
  const fillPieces = (vertexCount: number, { shift, behind }: Linked): void => {
    gl.disable(gl.BLEND);
    gl.uniform4fv(behind, backdrop);
    for (const [x, y] of NUDGES) {
      gl.uniform2f(shift, x * nudge, y * nudge);
      gl.drawArrays(gl.TRIANGLES, 0, vertexCount);
    }
    gl.uniform4f(behind, 0, 0, 0, 0);
    gl.enable(gl.BLEND);
  };

  return {
    element,
    draw(whole, pixelRatio) {
      const frame = features.landscape?.flatten(whole, true) ?? whole;
      const { width, height, triangles, background } = frame;
      if (frame.washes && features.sheen) withSheen ??= link(gl, features.sheen.withWashes(SHADERS)) ?? plain;
      const linked = (frame.washes && withSheen) ?? plain;
      const { program, view, pixels, stroke } = linked;
      gl.useProgram(program);
      fitCanvas(element, width, height, pixelRatio);
      // The browser may give a smaller buffer than was asked for.
      const { drawingBufferWidth, drawingBufferHeight } = gl;
      gl.viewport(0, 0, drawingBufferWidth, drawingBufferHeight);
      gl.uniform2f(view, width, height);
      gl.uniform2f(pixels, drawingBufferWidth, drawingBufferHeight);

      backdrop.fill(background ? background[3] / 255 : 0);
      for (let i = 0; background && i < 3; i++) backdrop[i] *= background[i] / 255;
      gl.clearColor(backdrop[0], backdrop[1], backdrop[2], backdrop[3]);
      gl.clear(gl.COLOR_BUFFER_BIT);

      sendPoints(frame.points);
      // A landscape's triangles change their order as it moves.
      if (triangles !== sentTriangles || whole.landscape) sendTriangles(triangles);
      sentTriangles = triangles;
      if (frame.fill) {
        sendColors(frame.colors);
        if (frame.washes) sendSheen(frame.washes);
        gl.uniform1f(stroke, 0);
        if (frame === whole) gl.drawArrays(gl.TRIANGLES, 0, triangles.length);
        else fillPieces(triangles.length, linked);
      }
      if (frame.strokeWidth) {
        sendColors(frame.strokeColors);
        gl.uniform1f(stroke, (frame.strokeWidth * drawingBufferWidth) / width);
        gl.drawArrays(gl.TRIANGLES, 0, triangles.length * 2);
      }
    },
    dispose() {
      element.removeEventListener('webglcontextlost', onLost);
      release();
    },
  };
}
