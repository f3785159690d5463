import { TriangleBackground, useMotionPaused } from 'triangle-kit';

export function MotionSetting() {
  const [paused, setPaused] = useMotionPaused();
  return (
    <TriangleBackground
      animate
      palette="Mint"
      style={{ padding: '80px 24px', fontSize: 24, textAlign: 'center' }}
    >
      <label>
        <input type="checkbox" checked={!paused} onChange={(event) => setPaused(!event.target.checked)} />{' '}
        Animate backgrounds
      </label>
    </TriangleBackground>
  );
}
