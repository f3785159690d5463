import { lowPoly, render, toBlob } from 'triangle-kit/core';

export async function GET(request, { params }) {
  const { slug } = await params;
  const frame = render(lowPoly({ seed: slug, palette: 'random' }), { width: 1200, height: 630 });
  return new Response(await toBlob(frame), { headers: { 'Cache-Control': 'public, max-age=31536000' } });
}
