import { lowPoly, render } from 'triangle-kit/core';
import { TriangleBackground } from 'triangle-kit';
import { useState } from 'react';

const LINK = 'https://coolors.co/palette/5f0f40-9a031e-e36414-fb8b24-ffd166';

export function PasteBox() {
  const [palette, setPalette] = useState(LINK);
  const [problem, setProblem] = useState('');

  // `onError` reports the same error only once, so check each edit with a tiny render.
  function apply(text: string) {
    try {
      render(lowPoly({ palette: text }), { width: 1, height: 1 });
      setPalette(text);
      setProblem('');
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <>
      <label style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        Paste colors
        <textarea
          rows={2}
          style={{ flex: 1 }}
          defaultValue={LINK}
          onChange={({ target }) => apply(target.value)}
        />
      </label>
      <TriangleBackground palette={palette} height={320} transition={0.4} />
      <p style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }} role="status">
        {problem}
      </p>
    </>
  );
}
