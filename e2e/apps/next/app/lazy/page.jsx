import { nebula, tide } from 'triangle-kit/core/presets';
import { TriangleBackground, TriangleTerrain } from 'triangle-kit/lazy';

// A server component, as the home page is.
export default function Page() {
  return (
    <main>
      <TriangleBackground {...nebula} height={200} paused />
      <TriangleTerrain {...tide} height={200} paused style={{ marginTop: 3000 }} />
    </main>
  );
}
