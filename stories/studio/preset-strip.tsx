import { presets } from 'triangle-kit/core/presets';
import { useMemo, type ReactElement } from 'react';
import { labelOf } from './fields.js';
import { fitted } from './fit.js';
import { patternOf, withOptions } from './design.js';
import { Still } from './still.js';
import type { StudioState } from './use-studio.js';

const LAYOUT = { width: 240, height: 150 };

const reveal = (tile: Element | null) => void tile?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

/** Radio buttons, so that the whole strip is one stop for Tab and the arrow keys move along it. */
export function PresetStrip({ settled, history }: StudioState): ReactElement {
  const { preset: chosen, colors, theme } = settled;
  const patterns = useMemo(
    () =>
      presets
        .map((preset) => fitted(preset, { colors, theme, options: {} }))
        .map((design) => patternOf(withOptions(design, { scale: 'auto' }))),
    [colors, theme],
  );

  return (
    <div className="presets" role="radiogroup" aria-label="Preset">
      {presets.map((preset, index) => (
        <label key={preset.name} ref={preset.name === chosen ? reveal : null}>
          <input
            type="radio"
            name="preset"
            checked={preset.name === chosen}
            onChange={() => history.commit(fitted(preset, settled))}
          />
          <Still pattern={patterns[index]} size={LAYOUT} pixels={LAYOUT.width} />
          {labelOf(preset.name)}
        </label>
      ))}
    </div>
  );
}
