import { MotionToggle, TriangleBackground } from 'triangle-kit';

const PILL = { padding: '10px 18px', border: '1px solid', background: '#0006' };

export const OwnPauseButton = () => (
  <TriangleBackground animate palette="Midnight" style={{ padding: '80px 48px', color: '#fff' }}>
    <MotionToggle label="Pause background" style={PILL}>
      {(paused) => <>{paused ? '☑' : '☐'} Pause background</>}
    </MotionToggle>
  </TriangleBackground>
);
