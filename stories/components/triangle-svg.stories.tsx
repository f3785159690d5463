import { TriangleSvg } from 'triangle-kit/server';
import { embers } from '../examples/embers.js';
import { SvgMistake } from '../examples/svg-mistake.js';
import { demo, storyKit } from '../support/component-stories.js';

const { meta, example } = storyKit('TriangleSvg', TriangleSvg, {
  pattern: embers,
  width: 800,
  height: 450,
  style: { display: 'block', maxWidth: '100%', height: 'auto' },
});

export default { ...meta, title: 'Components/TriangleSvg' };

export const NoClientScript = example({});
export const AnotherMoment = example({ time: 12 });
/** An invalid prop is reported to `onError`, and the element renders empty. */
export const OnError = demo(<SvgMistake />);
