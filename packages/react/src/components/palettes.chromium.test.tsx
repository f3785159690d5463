import { act, render } from '@testing-library/react';
import { lowPoly, toCssGradient } from '@triangle-kit/core';
import chroma from 'chroma-js';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { steppedClock } from '../../../../test/clock.js';
import { randomSeed } from '../../../core/src/mesh/noise.js';
import { ExpandingCard, TriangleBackground } from '../index.js';

test('chroma-js colors and scales that are written inline redo nothing until their value changes', () => {
  const player = createRef();
  const Banner = ({ to }) => (
    <TriangleBackground
      height={100}
      playerRef={player}
      palette={chroma.scale(['navy', to])}
      background={chroma('black')}
    />
  );
  const { rerender } = render(<Banner to="gold" />);
  rerender(<Banner to="gold" />);
  expect(player.current.lastUpdate).toBe('none');
  rerender(<Banner to="teal" />);
  expect(player.current.lastUpdate).toBe('color');
});

function scrimOf(backdrop) {
  const clock = steppedClock();
  const image = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
  const { container } = render(
    <ExpandingCard image={image} alt="" title="One" duration={0.1} backdrop={backdrop} />,
  );
  act(() => container.querySelector('[data-part=card]').click());
  act(() => clock.run(0.2));
  return container.querySelector('[data-part=scrim]').style.getPropertyValue('--backdrop');
}

test("a card's backdrop takes one color", () => {
  expect(scrimOf({ palette: '#7c3aed' })).toBe(toCssGradient(lowPoly({ palette: '#7c3aed' })));
});

test("a card's scrim has the random palette of the seed that was drawn for it", () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.25);
  expect(scrimOf({ palette: 'random', seed: null })).toBe(
    toCssGradient(lowPoly({ palette: 'random', seed: randomSeed() })),
  );
});
