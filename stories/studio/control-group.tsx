import { useId, useState, type ReactElement } from 'react';
import type { Field } from './fields.js';
import { Icon } from './icon.js';
import type { Look } from './look.js';
import { Widget } from './widget.js';

interface ControlGroupProps {
  /** Namesakes among the patterns have different ranges. */
  pattern: string;
  title: string;
  fields: Field[];
  onEdit(make: () => Look, isFinal: boolean): void;
}

/** The main controls of a group, and a button for the rest. */
export function ControlGroup({ pattern, title, fields, onEdit }: ControlGroupProps): ReactElement {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const others = fields.filter(({ main }) => !main).length;
  return (
    <section className="group" aria-labelledby={id}>
      <div className="group-head">
        <h2 id={id}>{title}</h2>
        {others > 0 && (
          <button className="more" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {isOpen ? 'Less' : 'More'}
            <span className="unseen"> {title.toLowerCase()} options</span>
            <Icon name="chevron" />
          </button>
        )}
      </div>
      {fields
        .filter(({ main }) => main || isOpen)
        .map(({ label, kind, value, apply }) => (
          <Widget
            key={`${pattern} ${label}`}
            label={label}
            kind={kind}
            value={value}
            onChange={(next, isFinal) => onEdit(() => apply(next), isFinal)}
          />
        ))}
    </section>
  );
}
