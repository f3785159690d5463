import { useEffect, useEffectEvent, useRef, useState, type ComponentProps, type ReactElement } from 'react';
import { labelOf, type Field, type Value } from './fields.js';
import { Menu } from './segments.js';

interface InputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  /** `isFinal` is false during a drag. Typing counts only once it is entered. */
  onChange(value: string, isFinal: boolean): void;
}

function Input({ value, onChange, ...props }: InputProps): ReactElement {
  const ref = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  // React's `onChange` fires throughout a drag or typing, and only the DOM's own at the end.
  const finish = useEffectEvent((input: HTMLInputElement) => {
    onChange(input.value, true);
    setDraft(undefined);
  });
  useEffect(() => {
    const input = ref.current as HTMLInputElement;
    const listener = () => finish(input);
    input.addEventListener('change', listener);
    return () => input.removeEventListener('change', listener);
  }, []);
  return (
    <input
      {...props}
      ref={ref}
      spellCheck={false}
      data-typing={draft !== undefined}
      value={draft ?? value}
      onChange={({ target, nativeEvent }) => {
        if (nativeEvent.type !== 'input') return;
        if (target.type === 'text') setDraft(target.value);
        else onChange(target.value, false);
      }}
    />
  );
}

/** A color picker. It has no alpha, so the color's own is kept. */
export const Swatch = ({ value, onChange, ...props }: InputProps & { value: string }): ReactElement => (
  <Input
    {...props}
    type="color"
    value={value.slice(0, 7)}
    onChange={(hex, isFinal) => onChange(hex + value.slice(7), isFinal)}
  />
);

type WidgetProps = Omit<Field, 'apply' | 'main'> & { onChange(value: Value, isFinal?: boolean): void };

function Slider({ label, kind, value, onChange }: WidgetProps & { kind: { type: 'slider' } }): ReactElement {
  // A slider that was stretched for its value stays so, or it would move under a drag.
  const [kept, keep] = useState(kind);
  if (kind.min < kept.min || kind.max > kept.max || kind.unit !== kept.unit) keep(kind);
  const { min, max, step, unit } = kept;
  function change(text: string, isFinal: boolean): void {
    const amount = Math.min(Math.max(+(Math.round(parseFloat(text) / step) * step).toFixed(6), min), max);
    if (!Number.isNaN(amount)) onChange(amount, isFinal);
  }
  return (
    <>
      <Input
        type="range"
        aria-label={label}
        {...{ min, max, step }}
        value={Number(value)}
        onChange={change}
      />
      <Input aria-label={`${label} value`} value={+Number(value).toFixed(3) + unit} onChange={change} />
    </>
  );
}

/** A control with its label. */
export function Widget(props: WidgetProps): ReactElement {
  const { label, kind, value, text, onChange } = props;
  const shared = { 'aria-label': label, value: String(value), onChange };
  return (
    <div className="row">
      {label}
      <span className="widget">
        {kind.type === 'slider' && <Slider {...props} kind={kind} />}
        {kind.type === 'color' && <Swatch {...shared} aria-label={`${label} picker`} />}
        {(kind.type === 'color' || kind.type === 'text') && (
          <Input {...shared} value={text ?? shared.value} />
        )}
        {kind.type === 'toggle' && (
          <input
            {...shared}
            type="checkbox"
            role="switch"
            checked={!!value}
            onChange={() => onChange(!value)}
          />
        )}
        {kind.type === 'choice' && <Menu {...shared} label={label} choices={kind.options} nameOf={labelOf} />}
      </span>
    </div>
  );
}
