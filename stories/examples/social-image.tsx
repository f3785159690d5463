import { TriangleBackground } from 'triangle-kit';

const title = 'How we made our pages 40% lighter';

// The title is the seed, so each post gets a picture of its own, and keeps it.
export const SocialImage = () => (
  <TriangleBackground
    seed={title}
    palette="Ocean"
    grid="poisson"
    light
    contrast={{ against: '#fff', ratio: 3 }}
    style={{ maxWidth: 1200, aspectRatio: '1200 / 630', containerType: 'size' }}
  >
    <div
      style={{
        position: 'absolute',
        inset: '7cqw',
        display: 'grid',
        alignContent: 'space-between',
        color: '#fff',
      }}
    >
      <strong style={{ fontSize: '3.2cqw' }}>▲ Engineering blog</strong>
      <h1
        style={{ margin: 0, maxWidth: '75%', fontSize: '7.5cqw', lineHeight: 1.05, letterSpacing: '-0.03em' }}
      >
        {title}
      </h1>
    </div>
  </TriangleBackground>
);
