import { useAnimationFrame } from 'triangle-kit';
import { useRef } from 'react';

export function Spinner() {
  const shape = useRef<SVGPathElement>(null);
  const draw = (time: number) => shape.current?.setAttribute('transform', `rotate(${time * 60})`);
  const { play, pause, reset } = useAnimationFrame(draw);

  // A paused loop makes no calls, so draw the start here.
  function restart() {
    reset();
    draw(0);
  }

  return (
    <>
      <svg
        aria-hidden
        viewBox="-60 -60 120 120"
        style={{ display: 'block', width: '100%', height: 300, background: '#14102b' }}
      >
        <path ref={shape} d="M0-44 38 22h-76z" fill="#f0429a" />
      </svg>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        <button onClick={play}>Play</button>
        <button onClick={pause}>Pause</button>
        <button onClick={restart}>Reset</button>
      </div>
    </>
  );
}
