import { lowPoly, render, toCssUrl } from 'triangle-kit/core';

export function Tiled() {
  const pattern = lowPoly({ tile: true, cellSize: 40, palette: 'Mist' });
  const tile = toCssUrl(render(pattern, { width: 240, height: 160 }));
  return <div style={{ maxWidth: 720, height: 480, background: tile }} />;
}
