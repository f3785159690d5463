import { samePattern } from '@triangle-kit/core';
import type { ReactElement } from 'react';
import { labelOf } from './fields.js';
import { Icon, IconButton } from './icon.js';
import { lookOf, patternOf, PATTERNS, presetNamed, type Look } from './look.js';

interface LookHeadProps {
  look: Look;
  history: { canUndo: boolean; canRedo: boolean; undo(): void; redo(): void };
  onReset(look: Look): void;
  onShuffle(): void;
  onNewShapes(): void;
}

/** The look's name, and the buttons that change all of it at once. */
export function LookHead({ look, history, onReset, onShuffle, onNewShapes }: LookHeadProps): ReactElement {
  const preset = presetNamed(look.preset);
  const original = preset && lookOf(preset);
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
          onClick={() => onReset(original)}
        >
          Reset
        </button>
      )}
      <IconButton icon="undo" label="Undo" disabled={!history.canUndo} onClick={history.undo} />
      <IconButton icon="redo" label="Redo" disabled={!history.canRedo} onClick={history.redo} />
      <div className="shuffles">
        <button className="button" onClick={onShuffle}>
          <Icon name="shuffle" />
          Shuffle
        </button>
        <button className="button" onClick={onNewShapes}>
          <Icon name="dice" />
          New shapes
        </button>
      </div>
    </div>
  );
}
