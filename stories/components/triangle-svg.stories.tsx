import { lowPoly } from '@triangle-kit/core';
import { TriangleSvg, type TriangleSvgProps } from '@triangle-kit/react/server';
import { storyKit } from '../support/component-stories.js';

const always: Partial<TriangleSvgProps> = {
  pattern: lowPoly({ palette: 'Ember', drift: true }),
  style: { display: 'block', maxWidth: '100%', height: 'auto' },
};
const { meta, example } = storyKit('TriangleSvg', TriangleSvg, always);

export default { ...meta, title: 'Components/TriangleSvg' };

export const NoClientScript = example({ width: 800, height: 450 });
export const AnotherMoment = example({ width: 800, height: 450, time: 12 });
/** A mistake goes to `onError`, here into the console. The element stays, empty. */
export const OnError = example(
  { width: 800, height: 120 },
  { time: NaN, onError: (error) => console.info(error.message) },
);
