import { samePattern } from 'triangle-kit/core';
import type { ReactElement } from 'react';
import { labelOf } from './fields.js';
import { fitted } from './fit.js';
import { Icon, IconButton } from './icon.js';
import { patternOf, PATTERNS, presetNamed } from './look.js';
import { shuffled, withNewSeed } from './shuffle.js';
import type { StudioState } from './use-studio.js';

/** The look's name, and the buttons that change all of it at once. */
export function LookHead({ look, history }: StudioState): ReactElement {
  const preset = presetNamed(look.preset);
  const original = preset && fitted(preset, look);
  return (
    <div className="look-head">
      <div className="look-name">
        <h2>{preset ? labelOf(preset.name) : 'Your look'}</h2>
        <p>{PATTERNS[look.pattern].component}</p>
      </div>
      {original && (
        <button
          className="more"
          aria-disabled={samePattern(patternOf(look), patternOf(original))}
          onClick={() => history.commit(original)}
        >
          Reset
        </button>
      )}
      <IconButton icon="undo" label="Undo" disabled={!history.canUndo} onClick={history.undo} />
      <IconButton icon="redo" label="Redo" disabled={!history.canRedo} onClick={history.redo} />
      <div className="shuffles">
        <button className="button" onClick={() => history.commit(shuffled(look))}>
          <Icon name="shuffle" />
          Shuffle
        </button>
        <button className="button" onClick={() => history.commit(withNewSeed(look))}>
          <Icon name="dice" />
          New shapes
        </button>
      </div>
    </div>
  );
}
