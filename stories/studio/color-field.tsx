import { useEffect, useRef, useState, type ReactElement, type SyntheticEvent } from 'react';
import { checkDesign } from './check-design.js';
import { hexOf } from './colors.js';
import type { Design } from './design.js';
import { colorsNote, withColors } from './own-colors.js';
import { readColors } from './typed-colors.js';
import type { StudioState } from './use-studio.js';
import { Swatch } from './widget.js';

/** Text that is not applied yet. It is dropped when the design changes. */
interface Draft {
  design: Design;
  text: string;
  problem?: string;
}

/** The field for the user's colors. It applies a paste at once, and typed text on Enter or on leaving. */
export function ColorField({ design, edit }: StudioState): ReactElement {
  const message = useRef<HTMLParagraphElement>(null);
  const [draft, setDraft] = useState<Draft>();
  const [reading, setReading] = useState<ReturnType<typeof readColors>>();
  if (draft && draft.design !== design) setDraft(undefined);
  const applied = [design.colors ?? []].flat().join(', ');
  const text = draft?.text ?? applied;
  const isTyping = text !== applied && !draft?.problem;
  const first = Array.isArray(design.colors) ? hexOf(design.colors[0]) : undefined;
  const note = String(reading?.colors) === String(design.colors) ? reading?.note : undefined;

  useEffect(() => {
    if (draft?.problem) message.current?.scrollIntoView({ block: 'nearest' });
  }, [draft]);

  function apply(text: string): void {
    try {
      const read = readColors(text, first);
      const next = withColors(design, read.colors);
      // `edit` checks too, but reports far from this field.
      checkDesign(next);
      edit(() => next);
      setReading(read);
      setDraft(undefined);
    } catch (error) {
      setDraft({ design, text, problem: (error as Error).message });
    }
  }

  /** Pasted or dropped text replaces the whole field, unless the user is in the middle of typing. */
  function replaceWith(data: DataTransfer, event: SyntheticEvent): void {
    const pasted = data.getData('text/plain');
    if (isTyping || !pasted.trim()) return;
    event.preventDefault();
    apply(pasted);
  }

  return (
    <>
      <div
        className="paste"
        onBlur={({ currentTarget, relatedTarget }) => {
          if (isTyping && !currentTarget.contains(relatedTarget)) apply(text);
        }}
      >
        <Swatch
          aria-label="Pick a brand color"
          value={first ?? '#71717f'}
          onChange={(color, isFinal) => edit(() => withColors(design, [color]), isFinal)}
        />
        {/* An `input` would lose the line breaks, which end the comments in pasted code. */}
        <textarea
          rows={1}
          aria-label="Paste a color, palette or theme"
          placeholder="Paste a color, palette or theme"
          aria-invalid={!!draft?.problem}
          aria-describedby="color-message"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="done"
          data-typing={text !== applied}
          value={text}
          onFocus={({ target }) => target.select()}
          onPaste={(event) => replaceWith(event.clipboardData, event)}
          onDrop={(event) => replaceWith(event.dataTransfer, event)}
          onChange={({ target: { value }, nativeEvent }) => {
            if (/^insertFrom(Paste|Drop)/.test((nativeEvent as InputEvent).inputType)) apply(value);
            else setDraft({ design, text: value });
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.shiftKey) return;
            event.preventDefault();
            if (text !== applied) apply(text);
          }}
        />
        {text !== applied && <button onClick={() => apply(text)}>Apply</button>}
      </div>
      <p ref={message} id="color-message" className={draft?.problem ? 'problem' : 'note'} role="alert">
        {draft?.problem ?? [note, colorsNote(design)].filter(Boolean).join(' ')}
      </p>
    </>
  );
}
