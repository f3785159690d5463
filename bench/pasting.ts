import { lowPoly, render } from '@triangle-kit/core';
import { LONG_TEXTS } from '../test/long-texts.js';
import { median, ms, timed, times, type Table } from './measure.js';

function read(palette: string): void {
  try {
    render(lowPoly({ palette }), { width: 9, height: 9 });
  } catch {
    // A refusal counts too: it has to come as quickly.
  }
}

/** Ten times the text should take about ten times as long, and not a hundred. */
export function pasting(): Table {
  const rows = Object.entries(LONG_TEXTS).map(([name, [create]]) => {
    const [short, long] = [99_000, 990_000].map((length) => {
      const text = create(length);
      return median([1, 2, 3].map(() => timed(() => read(text))));
    });
    return [name, ms(short), ms(long), times(long / short)];
  });
  return [['pasted text', '99,000 characters', '990,000', 'ratio'], ...rows];
}
