import { lowPoly, render, toSvg } from 'triangle-kit/core';
import { ExpandingCard } from 'triangle-kit';

const TRIPS = [
  { title: 'Last light', subtitle: 'An evening on the ridge', palette: 'Dusk' },
  { title: 'Green sky', subtitle: 'Three nights in the north', palette: 'Aurora' },
  { title: 'Lava fields', subtitle: 'Walking on new ground', palette: 'Ember' },
  { title: 'Open water', subtitle: 'A week with no shore', palette: 'Ocean' },
  { title: 'Salt flats', subtitle: 'Where the sky lies down', palette: 'Candy' },
  { title: 'Dunes', subtitle: 'Sand, wind and patience', palette: 'Peach' },
];

/** The kit draws the covers too. */
function cover(palette: string): string {
  const pattern = lowPoly({ seed: palette, palette, cellSize: 45, light: { ambient: 0.7 } });
  return `data:image/svg+xml,${encodeURIComponent(toSvg(render(pattern, { width: 360, height: 240 })))}`;
}

const Article = () =>
  [1, 2, 3, 4].map((day) => (
    <section key={day}>
      <h3>Day {day}</h3>
      <p>
        The path climbs in long folds, and each one catches the light at its own angle. By noon the valley has
        flattened into a map. By evening it has edges again, and every slope is a different color from the one
        beside it.
      </p>
    </section>
  ));

export const Gallery = () => (
  <div
    style={{
      display: 'grid',
      gridTemplateColumns: 'repeat(auto-fill, minmax(max(240px, 28%), 1fr))',
      gap: 24,
      maxWidth: 1080,
      margin: '0 auto',
      padding: 24,
    }}
  >
    {TRIPS.map(({ palette, ...trip }) => (
      <ExpandingCard
        key={palette}
        image={cover(palette)}
        alt=""
        {...trip}
        backdrop={{ palette: 'Midnight', light: { depth: 0.9 } }}
      >
        <Article />
      </ExpandingCard>
    ))}
  </div>
);
