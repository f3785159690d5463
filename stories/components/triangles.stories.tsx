import { Triangles } from 'triangle-kit';
import { demo, storyKit } from '../support/component-stories.js';
import { northernLights } from '../examples/northern-lights.js';
import { Pinwheel } from '../examples/pinwheel.js';

const { meta, example } = storyKit('Triangles', Triangles);

export default { ...meta, title: 'Components/Triangles' };

export const AnyPattern = example({ pattern: northernLights });
export const YourOwnPattern = demo(<Pinwheel />);
