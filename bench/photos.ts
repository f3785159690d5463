import { fromImage, loadImage, render, type Mesh } from '@triangle-kit/core';
import Delaunator from 'delaunator';
import { median, ms, nextTask, watchBlocking, type Table } from './measure.js';

const COUNT = 2000;

/** The triangle that each pixel's center lies in. It shares no code with the kit's own sums. */
function owners({ points, triangles }: Mesh, width: number, height: number): Int32Array {
  const result = new Int32Array(width * height);
  for (let i = 0; i < triangles.length; i += 3) {
    const xs = [0, 1, 2].map((corner) => points[triangles[i + corner] * 2]);
    const ys = [0, 1, 2].map((corner) => points[triangles[i + corner] * 2 + 1]);
    for (let y = Math.max(0, Math.floor(Math.min(...ys))); y < Math.min(height, Math.max(...ys)); y++) {
      for (let x = Math.max(0, Math.floor(Math.min(...xs))); x < Math.min(width, Math.max(...xs)); x++) {
        const sides = [0, 1, 2].map(
          (a) =>
            (xs[(a + 1) % 3] - xs[a]) * (y + 0.5 - ys[a]) - (ys[(a + 1) % 3] - ys[a]) * (x + 0.5 - xs[a]),
        );
        if (Math.min(...sides) >= 0 || Math.max(...sides) <= 0) result[y * width + x] = i / 3;
      }
    }
  }
  return result;
}

function psnr({ data }: ImageData, owner: Int32Array, colors: Uint8ClampedArray): number {
  let error = 0;
  owner.forEach((triangle, pixel) => {
    for (let channel = 0; channel < 3; channel++)
      error += (data[pixel * 4 + channel] - colors[triangle * 4 + channel]) ** 2;
  });
  return 10 * Math.log10((255 ** 2 * owner.length * 3) / error);
}

/** A jittered uniform grid with at least `COUNT` triangles, each in the mean color of its pixels. */
function gridPsnr(image: ImageData): number {
  const { width, height, data } = image;
  const columns = Math.round(Math.sqrt((COUNT / 2) * (width / height)));
  const rows = Math.ceil(COUNT / 2 / columns);
  const jitter = (index: number, cells: number) =>
    (index + (index % cells ? (Math.random() - 0.5) * 0.75 : 0)) / cells;
  const coordinates = Array.from({ length: (columns + 1) * (rows + 1) }, (_, i) => [
    jitter(i % (columns + 1), columns) * width,
    jitter(Math.floor(i / (columns + 1)), rows) * height,
  ]).flat();
  const { triangles } = new Delaunator(coordinates);
  const owner = owners({ points: Float32Array.from(coordinates), triangles }, width, height);
  const sums = new Float64Array((triangles.length / 3) * 4);
  owner.forEach((triangle, pixel) => {
    for (let channel = 0; channel < 4; channel++)
      sums[triangle * 4 + channel] += channel < 3 ? data[pixel * 4 + channel] : 1;
  });
  return psnr(
    image,
    owner,
    Uint8ClampedArray.from(sums, (sum, i) => sum / sums[i | 3]),
  );
}

function paint(bitmap: ImageBitmap, width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0, width, height);
  return context;
}

const fetchBitmap = async (name: string) => createImageBitmap(await (await fetch(`/photos/${name}`)).blob());

export async function photoQuality(names: string[]): Promise<Table> {
  const table: Table = [['photograph', 'triangles', 'ours', 'jittered grid', 'gain']];
  let total = 0;
  for (const name of names) {
    const bitmap = await fetchBitmap(name);
    const { width, height } = bitmap;
    const image = paint(bitmap, width, height).getImageData(0, 0, width, height);
    const frame = render(fromImage(image, { count: COUNT }), { width, height });
    const ours = psnr(image, owners(frame, width, height), frame.colors);
    const grid = gridPsnr(image);
    total += ours - grid;
    table.push([
      name,
      frame.triangles.length / 3,
      ...[ours, grid, ours - grid].map((value) => `${value.toFixed(1)} dB`),
    ]);
  }
  return [...table, ['mean', '', '', '', `${(total / names.length).toFixed(1)} dB`]];
}

/** From a JPEG file to a frame: the time in all, and the longest that the page could not respond. */
export async function photoLoading(names: string[]): Promise<Table> {
  const table: Table = [['JPEG', 'file to frame, median', 'longest block, worst of 5']];
  const bitmap = await fetchBitmap(names[0]);
  for (const [width, height] of [
    [600, 400],
    [6000, 4000],
  ]) {
    const file = await paint(bitmap, width, height).canvas.convertToBlob({
      type: 'image/jpeg',
      quality: 0.9,
    });
    const totals: number[] = [];
    let longest = 0;
    for (let run = 0; run < 5; run++) {
      await nextTask();
      const start = performance.now();
      const blocking = watchBlocking();
      const options = { count: COUNT, seed: run };
      render(fromImage(await loadImage(file, options), options), { width: 1200, height: 800 });
      longest = Math.max(longest, blocking.stop());
      totals.push(performance.now() - start);
    }
    table.push([`${width} by ${height}`, ms(median(totals)), ms(longest)]);
  }
  return table;
}
