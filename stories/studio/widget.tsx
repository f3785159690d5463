import type { BindingParams } from '@tweakpane/core';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { Pane } from 'tweakpane';
import { labelOf, type Field, type Kind, type Value } from './fields.js';
import { nameWidget } from './name-widget.js';

interface WidgetProps extends Pick<Field, 'label' | 'kind' | 'value'> {
  /** `isFinal` is false during a drag. */
  onChange(value: Value, isFinal: boolean): void;
}

/** Tweakpane counts steps from the first value and leaves the sum's rounding errors in, so they are made here. */
const toStep = (value: number, step: number): number => +(Math.round(value / step) * step).toFixed(6) + 0;

function paramsFor(kind: Kind): BindingParams {
  if (kind.type === 'slider') {
    const { min, max, step, unit } = kind;
    return { min, max, keyScale: step, format: (value: number) => `${+value.toFixed(3)}${unit}` };
  }
  if (kind.type === 'choice')
    return { options: kind.options.map((value) => ({ text: labelOf(value), value })) };
  // Text that looks like a color would otherwise get a picker.
  return kind.type === 'text' ? { view: 'text' } : {};
}

/** A slider that was stretched for its value stays so. Another range is another pane, which would end a drag. */
function useWidestRange(kind: Kind): Kind {
  const [kept, setKept] = useState(kind);
  if (kind.type !== 'slider') return kind;
  if (kept.type === 'slider' && kept.unit === kind.unit && kept.min <= kind.min && kept.max >= kind.max)
    return kept;
  setKept(kind);
  return kind;
}

/** One row of Tweakpane. Each has a pane of its own, so that React can add and remove rows around the one in focus. */
export function Widget({ label, kind: given, value, onChange }: WidgetProps): ReactElement {
  const kind = useWidestRange(given);
  const container = useRef<HTMLDivElement>(null);
  const show = useRef<(value: Value) => void>(undefined);
  const current = useEffectEvent(() => ({ kind, value }));
  const report = useEffectEvent(onChange);
  // A color's binding keeps the notation that it starts with, so alpha needs another.
  const shape = JSON.stringify([kind, kind.type === 'color' && String(value).length]);

  useLayoutEffect(() => {
    const { kind, value } = current();
    const model = { value };
    const pane = new Pane({ container: container.current as HTMLElement });
    const binding = pane.addBinding(model, 'value', { label, ...paramsFor(kind) });
    const announce = nameWidget(pane.element, label, kind);
    // Tweakpane closes a color picker on Escape, and lets the focus fall to the page.
    pane.element.querySelector('.tp-popv')?.addEventListener('keydown', (event) => {
      if ((event as KeyboardEvent).key === 'Escape')
        pane.element.querySelector<HTMLElement>('.tp-colswv_b')?.focus();
    });
    let isShowing = false;
    binding.on('change', ({ last }) => {
      if (!isShowing)
        report(kind.type === 'slider' ? toStep(Number(model.value), kind.step) : model.value, last);
    });
    show.current = (next) => {
      announce(next);
      if (next === model.value) return;
      model.value = next;
      isShowing = true;
      binding.refresh();
      isShowing = false;
    };
    return () => pane.dispose();
  }, [label, shape]);

  // After every render, so that a value which was refused is taken back too.
  useEffect(() => show.current?.(value));

  return <div ref={container} className="widget" data-type={kind.type} />;
}
