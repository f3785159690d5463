export const VIEW = { width: 1920, height: 1080 };

/** The cell size that gives about this many triangles in the view. */
export const CELL_SIZES = { '1,000': 68, '10,000': 20.8, '100,000': 6.48, '1,000,000': 2.04 };

export type Table = (string | number)[][];

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Does any untimed setup for a seed, and returns the work to time. */
export type Contender = (seed: string) => () => unknown;

let seeds = 0;

/** The median milliseconds of each contender. They take turns, after a warm-up, each run with a seed never used before. */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  repeats: number,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Contender>(contenders);
  const times = entries.map((): number[] => []);
  const warmUps = Math.ceil(repeats / 2);
  for (let run = -warmUps; run < repeats; run++) {
    for (const [index, [, contender]] of entries.entries()) {
      const work = contender(`seed ${seeds++}`);
      await nextTask();
      const time = timed(work);
      if (run >= 0) times[index].push(time);
    }
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(times[index])])) as Record<
    Name,
    number
  >;
}

export const ms = (time: number): string => `${Number(time.toPrecision(time < 100 ? 2 : 3))} ms`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
export const percent = (ratio: number): string => `${Math.round(ratio * 100)}%`;

/** Waits until a canvas has drawn all that it was told to, by reading a pixel back. */
export function flush(canvas: HTMLCanvasElement): void {
  const flat = canvas.getContext('2d');
  const gl = canvas.getContext('webgl2');
  flat?.getImageData(0, 0, 1, 1);
  gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

export function addHost(size = VIEW): HTMLElement {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = `position:fixed;top:0;left:0;width:${size.width}px;height:${size.height}px`;
  return host;
}

const pending: FrameRequestCallback[] = [];
let now = 0;
// The benchmark runs each frame itself, so that it can time one.
window.requestAnimationFrame = (callback) => pending.push(callback);
window.cancelAnimationFrame = () => pending.splice(0);

export function stepFrame(): void {
  now += 1000 / 60;
  for (const callback of pending.splice(0)) callback(now);
}

/** Waits for the lazy WebGL renderer to take over. */
export async function untilWebgl(host: HTMLElement): Promise<void> {
  for (let tries = 0; host.querySelector('canvas')?.getContext('2d'); tries++) {
    if (tries > 1000) throw new Error('WebGL did not start.');
    await nextTask();
  }
}

/** Measures the longest time for which the page cannot run a timer. `beat` marks such a chance by hand, and `stop` returns the milliseconds. */
export function watchBlocking() {
  let longest = 0;
  let lastBeat = performance.now();
  function beat(): void {
    longest = Math.max(longest, performance.now() - lastBeat);
    lastBeat = performance.now();
  }
  const timer = setInterval(beat);
  return {
    beat,
    stop(): number {
      beat();
      clearInterval(timer);
      return longest;
    },
  };
}
