import type { Player } from 'triangle-kit/core';
import { TriangleBackground } from 'triangle-kit';
import { useRef } from 'react';

export function Remote() {
  const player = useRef<Player>(null);
  return (
    <>
      <TriangleBackground animate height={360} playerRef={player} />
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        <button onClick={() => player.current?.pause()}>Pause</button>
        <button onClick={() => player.current?.play()}>Play</button>
        <button onClick={() => player.current?.seek(0)}>Rewind</button>
        <button onClick={() => player.current?.regenerate()}>Regenerate</button>
      </div>
    </>
  );
}
