import { useElementSize } from 'triangle-kit';

export function Ruler() {
  const [ref, { width, height }] = useElementSize();
  return (
    <div
      ref={ref}
      style={{
        display: 'grid',
        placeContent: 'center',
        height: 200,
        margin: 24,
        overflow: 'hidden',
        resize: 'both',
        borderRadius: 12,
        background: '#ede9fe',
        textAlign: 'center',
      }}
    >
      <strong style={{ fontSize: 32 }}>
        {width} × {height}
      </strong>
      Drag the corner.
    </div>
  );
}
