import { TriangleBackground } from 'triangle-kit';
import { useState } from 'react';

const LINK = 'https://coolors.co/palette/5f0f40-9a031e-e36414-fb8b24-ffd166';

export function PasteBox() {
  const [text, setText] = useState(LINK);
  const [problem, setProblem] = useState('');
  return (
    <>
      <label style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        Paste colors
        <textarea
          rows={2}
          style={{ flex: 1 }}
          value={text}
          onChange={(event) => {
            setProblem('');
            setText(event.target.value);
          }}
        />
      </label>
      <TriangleBackground
        palette={text}
        height={320}
        transition={0.4}
        onError={(error) => setProblem(error.message)}
      />
      <p style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }} role="status">
        {problem}
      </p>
    </>
  );
}
