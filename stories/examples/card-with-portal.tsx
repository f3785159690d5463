import { ExpandingCard } from 'triangle-kit';
import { useState } from 'react';
import { createPortal } from 'react-dom';

export function CardWithPortal({ image }: { image: string }) {
  const [portal, setPortal] = useState<HTMLElement | null>(null);
  const [isShown, setShown] = useState(false);
  const note = (
    <p
      role="status"
      style={{ position: 'fixed', left: 24, bottom: 24, padding: 16, background: '#17142e', color: '#fff' }}
    >
      This note lies above the open card.
    </p>
  );
  return (
    <ExpandingCard
      image={image}
      alt=""
      title="First flight"
      portalRef={setPortal}
      style={{ maxWidth: 340, padding: 24 }}
    >
      <button onClick={() => setShown(!isShown)}>{isShown ? 'Hide' : 'Show'} a note</button>
      {isShown && portal && createPortal(note, portal)}
    </ExpandingCard>
  );
}
