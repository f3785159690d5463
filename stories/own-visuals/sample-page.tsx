import { useReducedMotion } from 'triangle-kit';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import './sample-page.css';

/** A site with a theme and a brand color that the visitor can change. A visual learns of both from CSS alone. */
function SamplePage({ children }: { children: ReactNode }) {
  const [dark, setDark] = useState(false);
  const [brand, setBrand] = useState('#6644ff');
  return (
    <div className="sample-page" data-dark={dark} style={{ '--brand': brand } as CSSProperties}>
      <header>
        <strong>Tidewater</strong>
        <label>
          Brand <input type="color" value={brand} onChange={({ target }) => setBrand(target.value)} />
        </label>
        <label>
          Dark <input type="checkbox" checked={dark} onChange={({ target }) => setDark(target.checked)} />
        </label>
      </header>
      {children}
    </div>
  );
}

export const HeroPage = ({ children }: { children: ReactNode }) => (
  <SamplePage>
    <main className="sample-hero">
      {children}
      <div className="sample-words">
        <h1>One click reaches every region</h1>
        <p>Ship a change and watch it spread. Click anywhere.</p>
      </div>
    </main>
  </SamplePage>
);

export const ScrollingPage = ({ children }: { children: ReactNode }) => (
  <SamplePage>
    <main className="sample-track">
      <div className="sample-pinned">
        <div className="sample-words">
          <h1>See the whole picture</h1>
          <p>Scroll, and a thousand scattered events fall into place.</p>
        </div>
        {children}
      </div>
    </main>
  </SamplePage>
);

/** Made-up traffic, in percent. */
const loadAt = (tick: number) =>
  Math.round(52 + 22 * Math.sin(tick * 0.7) + 13 * Math.sin(tick * 1.3 + 1) + 6 * Math.sin(tick * 2.9));

export const levelsAt = (tick: number) => Array.from({ length: 10 }, (_, age) => loadAt(tick + age));

export function DashboardPage({ children }: { children(levels: number[]): ReactNode }) {
  const [tick, setTick] = useState(0);
  const [wish, setWish] = useState<boolean>();
  const calm = useReducedMotion();
  const live = wish ?? !calm;
  useEffect(() => {
    if (!live) return;
    const timer = setInterval(() => setTick((last) => last + 1), 1200);
    return () => clearInterval(timer);
  }, [live]);
  const levels = levelsAt(tick);

  return (
    <SamplePage>
      <main className="sample-card">
        <div className="sample-figure">
          <h1>Network load (sample)</h1>
          <button onClick={() => setWish(!live)}>{live ? 'Pause' : 'Go live'}</button>
          <p>
            <strong>{levels[levels.length - 1]}%</strong> of capacity
          </p>
        </div>
        {children(levels)}
      </main>
    </SamplePage>
  );
}
