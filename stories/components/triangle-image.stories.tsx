import { TriangleImage, type TriangleImageProps } from 'triangle-kit';
import balloon from '../support/balloon.svg?no-inline';
import { toProps } from '../support/args.js';
import { storyKit, type Story } from '../support/component-stories.js';
import { withSampleText } from '../support/sample-text.js';
import { OwnPicture } from './own-picture.js';

const { meta, example } = storyKit('TriangleImage', TriangleImage);
const picture = { src: balloon, alt: 'A balloon over mountains at sunset' };

export default { ...meta, title: 'Components/TriangleImage' };

/** Choose a picture of your own, and download the result. It never leaves your browser. */
export const YourOwnPicture: Story = {
  ...example(picture),
  render: (args) => (
    <OwnPicture
      {...(withSampleText('TriangleImage', toProps('TriangleImage', args)) as Partial<TriangleImageProps>)}
    />
  ),
};
export const FewTriangles = example({ ...picture, count: 350 });
/** Next.js and Astro import an image with its size, which reserves its space while it loads. */
export const ImportedImage = example({ alt: picture.alt, src: { src: balloon, width: 960, height: 540 } });
/** The image is fetched and traced only when it is near the viewport. */
export const Lazy = example({ ...picture, count: 600, loading: 'lazy' });
export const Contain = example({
  ...picture,
  count: 800,
  fit: 'contain',
  height: 420,
  background: '#0d0c2e',
});
export const WithEffects = example({
  ...picture,
  count: 900,
  light: { follow: 'pointer', ambient: 0.7 },
  drift: { amount: 0.4 },
});
/** A regular halftone grid, on black unless `background` is set. */
export const Halftone = example({ ...picture, halftone: true });
