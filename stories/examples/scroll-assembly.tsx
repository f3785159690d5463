import { TriangleImage, type TriangleImageProps as Props } from 'triangle-kit';
import { useSyncExternalStore } from 'react';

const scrolled = () => Math.min(1, scrollY / innerHeight);

function subscribe(onScroll: () => void) {
  addEventListener('scroll', onScroll);
  return () => removeEventListener('scroll', onScroll);
}

export function ScrollAssembly(props: Props) {
  // At the top of the page, the first shards are already in the air.
  const progress = 0.35 + 0.65 * useSyncExternalStore(subscribe, scrolled, () => 0);
  return <TriangleImage brand="var(--brand, #64f)" {...props} assemble={{ from: 'top', progress }} />;
}
