import { samePattern } from 'triangle-kit/core';
import type { ReactElement } from 'react';
import { labelOf } from './fields.js';
import { fitted } from './fit.js';
import { Icon, IconButton } from './icon.js';
import { patternOf, PATTERNS, presetNamed } from './design.js';
import { shuffled, withNewSeed } from './shuffle.js';
import type { StudioState } from './use-studio.js';

/** The design's name, and the buttons that change all of it at once. */
export function DesignHead({ design, history }: StudioState): ReactElement {
  const preset = presetNamed(design.preset);
  const original = preset && fitted(preset, design);
  return (
    <div className="design-head">
      <div className="design-name">
        <h2>{preset ? labelOf(preset.name) : 'Custom'}</h2>
        <p>{PATTERNS[design.pattern].component}</p>
      </div>
      {original && (
        <button
          className="more"
          aria-disabled={samePattern(patternOf(design), patternOf(original))}
          onClick={() => history.commit(original)}
        >
          Reset
        </button>
      )}
      <IconButton icon="undo" label="Undo" disabled={!history.canUndo} onClick={history.undo} />
      <IconButton icon="redo" label="Redo" disabled={!history.canRedo} onClick={history.redo} />
      <div className="shuffles">
        <button className="button" onClick={() => history.commit(shuffled(design))}>
          <Icon name="shuffle" />
          Shuffle
        </button>
        <button className="button" onClick={() => history.commit(withNewSeed(design))}>
          <Icon name="dice" />
          New seed
        </button>
      </div>
    </div>
  );
}
