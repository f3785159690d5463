import { ExpandingCard } from 'triangle-kit';
import { useRef, useState } from 'react';

export function ControlledCard({ image }: { image: string }) {
  const [open, setOpen] = useState(false);
  const [problem, setProblem] = useState('');
  const size = useRef<HTMLSpanElement>(null);
  return (
    <>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        <button onClick={() => setOpen(true)}>Open it from outside</button>
        <span ref={size} />
        <span role="status">{problem}</span>
      </div>
      <ExpandingCard
        image={image}
        alt="A balloon over mountains at sunset"
        title="First flight"
        subtitle="An hour above the ridge"
        open={open}
        onOpenChange={setOpen}
        // It is called on every frame, so it writes to the page rather than to state.
        onMove={({ width }) => size.current?.replaceChildren(`Last seen ${Math.round(width)} pixels wide`)}
        onError={({ message }) => setProblem(message)}
        style={{ maxWidth: 340, margin: 12 }}
      >
        <p>The wind picks the route.</p>
      </ExpandingCard>
    </>
  );
}
