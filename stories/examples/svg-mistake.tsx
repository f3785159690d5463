import { lowPoly } from 'triangle-kit/core';
import { TriangleSvg } from 'triangle-kit/server';
import { useState } from 'react';

export function SvgMistake() {
  const [problem, setProblem] = useState('');
  return (
    <div style={{ margin: 24 }}>
      <TriangleSvg
        pattern={lowPoly()}
        width={240}
        height={120}
        time={NaN}
        onError={({ message }) => setProblem(message)}
        style={{ border: '1px dashed' }}
      />
      <p role="status">{problem}</p>
    </div>
  );
}
