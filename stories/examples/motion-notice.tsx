import { TriangleBackground, useReducedMotion } from 'triangle-kit';

export function MotionNotice() {
  const reduced = useReducedMotion();
  return (
    <TriangleBackground
      animate
      palette="Mint"
      style={{ padding: '80px 24px', fontSize: 24, textAlign: 'center' }}
    >
      {reduced
        ? 'Your system asks for less motion, so this holds still.'
        : 'Turn on reduced motion in your system, and this will hold still.'}
    </TriangleBackground>
  );
}
