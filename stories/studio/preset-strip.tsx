import { presets, type Preset } from '@triangle-kit/core/presets';
import { useEffect, useRef, type ReactElement } from 'react';
import { labelOf } from './fields.js';
import { lookOf, patternOf } from './look.js';
import { Still } from './still.js';

const TILES = presets.map((preset) => ({ preset, pattern: patternOf(lookOf(preset)) }));

/** Smaller than a window, so that single triangles can still be told apart. */
const LAYOUT = { width: 800, height: 500 };

interface PresetStripProps {
  chosen: string;
  onChoose(preset: Preset): void;
}

/** Radio buttons, so that the whole strip is one stop for Tab and the arrow keys move along it. */
export function PresetStrip({ chosen, onChoose }: PresetStripProps): ReactElement {
  const list = useRef<HTMLDivElement>(null);

  useEffect(() => {
    list.current
      ?.querySelector('label:has(:checked)')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [chosen]);

  return (
    <section className="strip glass" aria-label="Presets">
      <h2>
        Presets <span>{presets.length}</span>
      </h2>
      <div ref={list} className="presets" role="radiogroup" aria-label="Preset">
        {TILES.map(({ preset, pattern }) => (
          <label key={preset.name}>
            <input
              type="radio"
              name="preset"
              checked={preset.name === chosen}
              onChange={() => onChoose(preset)}
            />
            <Still pattern={pattern} size={LAYOUT} pixels={208} />
            <span>{labelOf(preset.name)}</span>
          </label>
        ))}
      </div>
    </section>
  );
}
