// Nothing here imports `render`, which would bring every feature at once.
import { expect, onTestFinished, test, vi } from 'vitest';
import { errorOf, NO_FUZZ, trianglesOf } from '../../../../test/frames.js';
import { FEATURES } from '../features/table.js';
import { lowPoly } from '../patterns/low-poly.js';
import { mount } from '../player/mount.js';

test('a player draws a name at once, and loads the code for one color only when it gets one', async () => {
  const download = vi.spyOn(FEATURES.palettes, 'load');
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'width:400px;height:300px';
  const player = mount(host, lowPoly({ palette: 'Ocean' }));
  onTestFinished(player.destroy);
  expect(player.frame).not.toBeNull();
  expect(errorOf(() => lowPoly({ palette: 'Ocaen' })).message).toContain('Did you mean "Ocean"?');
  expect(download).not.toHaveBeenCalled();

  player.update(lowPoly({ palette: 'teal', coloring: 'single', colorFuzz: NO_FUZZ }));
  await vi.waitFor(() => expect(trianglesOf(player.frame)[0].color).toEqual([0, 128, 128, 255]), 20_000);
});
