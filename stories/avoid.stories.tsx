import { TriangleBackground } from 'triangle-kit';
import { storyKit } from './support/component-stories.js';

const { meta, example } = storyKit('TriangleBackground', TriangleBackground, { position: 'relative' });

export default {
  ...meta,
  id: 'making-way-for-text',
  title: 'Readable text',
  parameters: {
    docs: {
      description: {
        component:
          'With `avoid`, the picture changes behind each line of text until that line is readable. Click a heading and type.',
      },
    },
  },
};

export const Tone = example(
  { palette: 'Aurora', cellSize: 40, coloring: { mode: 'flow', speed: 1 }, avoid: true },
  (props) => (
    <TriangleBackground {...props} style={{ padding: '32px 6% 200px', color: '#fff' }}>
      <nav style={{ display: 'flex', justifyContent: 'space-between' }}>
        <b>Acme</b>
        <span>Sign in</span>
      </nav>
      <h1
        contentEditable
        suppressContentEditableWarning
        style={{ margin: '140px 0 16px', maxWidth: 480, fontSize: 48 }}
      >
        Ship analytics your team will use
      </h1>
      <p style={{ color: '#e2e8f0' }}>Each line gets the contrast that its color and size require.</p>
    </TriangleBackground>
  ),
);

export const Clear = example(
  {
    palette: 'Ember',
    cellSize: 56,
    gap: 4,
    background: '#14040e',
    drift: true,
    avoid: { style: 'clear', feather: 200, elements: '.logo' },
  },
  (props) => (
    <TriangleBackground {...props} style={{ padding: '32px 6% 200px', color: '#fff' }}>
      <svg className="logo" role="img" aria-label="Acme" width={40} height={40} style={{ float: 'right' }}>
        <path d="M20 4 38 36H2z" fill="currentColor" />
      </svg>
      <h1
        contentEditable
        suppressContentEditableWarning
        style={{ margin: '160px 0 0', maxWidth: 480, fontSize: 48 }}
      >
        The text and the logo stay clear
      </h1>
    </TriangleBackground>
  ),
);

/** `areas` reserves space for text that you add later, for example to a video or a social image. */
export const Areas = example({
  palette: 'Candy',
  cellSize: 36,
  avoid: { ratio: 7, areas: [{ x: '8%', y: '65%', width: '45%', height: '20%', color: '#ffffff' }] },
});
