import { useState, type ReactElement, type ReactNode } from 'react';
import { swatchesOf, withSwatch } from './colors.js';
import type { Field } from './fields.js';
import { Icon } from './icon.js';
import type { StudioState } from './use-studio.js';
import { Swatch, Widget } from './widget.js';

type ControlGroupProps = StudioState & { title: string; fields: Field[]; children: ReactNode };

/** The main controls of a group, and a button for the rest. */
export function ControlGroup({ title, fields, children, design, edit }: ControlGroupProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="group" aria-label={title}>
      <div className="group-head">
        <h2>{title}</h2>
        <button className="more" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Less' : 'More'}
          <span className="unseen"> {title.toLowerCase()} options</span>
          <Icon name="chevron" />
        </button>
      </div>
      {children}
      {fields
        .filter(({ main }) => main || isOpen)
        .map((field) => (
          // Namesakes among the patterns have different ranges.
          <Widget
            key={`${design.pattern} ${field.label}`}
            {...field}
            onChange={(next, isFinal) => edit(() => field.apply(next), isFinal)}
          />
        ))}
    </section>
  );
}

/** The design's own colors. Under a brand they are not the ones on screen. */
export const Palette = ({ design, edit }: StudioState): ReactElement => (
  <div className="swatches">
    {(design.options.brand ? [] : swatchesOf(design)).map((color, index) => (
      <Swatch
        key={index}
        aria-label={`Color ${index + 1}`}
        value={color}
        onChange={(next, isFinal) => edit(() => withSwatch(design, index, next), isFinal)}
      />
    ))}
  </div>
);
