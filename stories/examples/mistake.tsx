import { TriangleBackground } from 'triangle-kit';
import { useState } from 'react';

export function Mistake() {
  const [palette, setPalette] = useState('Ocean');
  const [problem, setProblem] = useState('');
  function toggle() {
    setProblem('');
    setPalette(palette === 'Ocean' ? 'Oceen' : 'Ocean');
  }
  return (
    <>
      <TriangleBackground height={360} palette={palette} onError={({ message }) => setProblem(message)} />
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        <button onClick={toggle}>{palette === 'Ocean' ? 'Misspell' : 'Correct'} the palette</button>
        <span role="status">{problem}</span>
      </div>
    </>
  );
}
