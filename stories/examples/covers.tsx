import { TriangleBackground } from 'triangle-kit';

const TITLES = [
  'Shipping on Fridays',
  'A faster build',
  'Notes on caching',
  'What we log',
  'Types at the edge',
  'Smaller images',
  'Testing in a browser',
  'The cost of a font',
  'Dark mode, twice',
  'Queues in practice',
  'Flame graphs',
  'A year of releases',
];

const Cover = ({ title }: { title: string }) => (
  <TriangleBackground
    position="relative"
    seed={title}
    brand={{ color: '#2563eb', vary: 1 }}
    scale="auto"
    coloring="flow"
    light={{ ambient: 0.6 }}
    style={{ aspectRatio: '16 / 10', borderRadius: 12 }}
  />
);

export const Covers = () => (
  <div
    style={{
      display: 'grid',
      gridTemplateColumns: 'repeat(auto-fill, minmax(max(150px, 20%), 1fr))',
      gap: 20,
      padding: 24,
    }}
  >
    {TITLES.map((title) => (
      <article key={title}>
        <Cover title={title} />
        <h3 style={{ margin: '8px 0 0', fontSize: 14 }}>{title}</h3>
      </article>
    ))}
  </div>
);
