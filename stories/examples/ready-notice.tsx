import { useState } from 'react';
import { TriangleBackground } from 'triangle-kit';

export function ReadyNotice() {
  const [isReady, setReady] = useState(false);
  return (
    <TriangleBackground
      palette="Mint"
      onReady={() => setReady(true)}
      style={{ padding: '80px 24px', fontSize: 24, textAlign: 'center' }}
    >
      {isReady ? 'The picture is on screen.' : 'Loading…'}
    </TriangleBackground>
  );
}
