import { useEffect, useRef, useState, type ReactElement } from 'react';
import { hexOf } from './colors.js';
import { labelOf } from './fields.js';
import { withTheme } from './fit.js';
import type { Design, Theme } from './design.js';
import { colorsNote, readColors, withColors } from './own-colors.js';
import { Segments } from './segments.js';
import type { StudioState } from './use-studio.js';
import { Swatch } from './widget.js';

const BRANDS = {
  Rose: '#e11d48',
  Orange: '#f97316',
  Amber: '#fbbf24',
  Green: '#16a34a',
  Teal: '#0d9488',
  Blue: '#2563eb',
  Violet: '#7c3aed',
};

/** Shows the design's colors, or a draft until that is applied or the design changes. */
function ColorField({ design, edit }: StudioState): ReactElement {
  const message = useRef<HTMLParagraphElement>(null);
  const [draft, setDraft] = useState<{ design: Design; text: string; problem?: string }>();
  if (draft && draft.design !== design) setDraft(undefined);
  const applied = [design.colors ?? []].flat().join(', ');
  const text = draft?.text ?? applied;

  useEffect(() => {
    if (draft?.problem) message.current?.scrollIntoView({ block: 'nearest' });
  }, [draft]);

  function apply(text: string): void {
    try {
      const colors = readColors(text);
      edit(() => withColors(design, colors));
      setDraft(undefined);
    } catch (error) {
      setDraft({ design, text, problem: (error as Error).message });
    }
  }

  return (
    <>
      <div className="paste">
        <Swatch
          aria-label="Pick a brand color"
          value={Array.isArray(design.colors) ? hexOf(design.colors[0]) : '#71717f'}
          onChange={(color, isFinal) => edit(() => withColors(design, [color]), isFinal)}
        />
        {/* An `input` would lose the line breaks, which end the comments in pasted code. */}
        <textarea
          rows={1}
          aria-label="Paste a color or palette"
          placeholder="Paste a color or palette"
          aria-invalid={!!draft?.problem}
          aria-describedby="color-message"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="done"
          data-typing={text !== applied}
          value={text}
          onFocus={({ target }) => target.select()}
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
        {draft?.problem ?? colorsNote(design)}
      </p>
    </>
  );
}

/** The user's colors and theme, which every preset takes. */
export function BrandPanel(studio: StudioState): ReactElement {
  const { design, edit } = studio;
  const dot = (name: string, color?: string) => (
    <button
      key={name}
      aria-label={name}
      title={name}
      aria-pressed={color ? String(design.colors) === color : !design.colors && !design.options.brand}
      style={{ background: color }}
      onClick={() => edit(() => withColors(design, color ? [color] : undefined))}
    />
  );
  return (
    <section className="group brand-panel" aria-label="Your brand">
      <h2>Your brand</h2>
      <ColorField {...studio} />
      <div className="dots">
        {dot('The preset’s own colors')}
        {Object.entries(BRANDS).map(([name, color]) => dot(name, color))}
      </div>
      <Segments<Theme | 'original'>
        label="Theme"
        choices={['original', 'light', 'dark']}
        nameOf={labelOf}
        value={design.theme ?? 'original'}
        onChange={(theme) => edit(() => withTheme(design, theme === 'original' ? undefined : theme))}
      />
    </section>
  );
}
