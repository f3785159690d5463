import type { Kind, Value } from './fields.js';

/** Tweakpane's parts by class, and what each is called after its row's label. */
const PARTS = {
  '.tp-lstv_s, .tp-ckbv_i, .tp-txtv_i, .tp-sldv_t': '',
  '.tp-sldtxtv_t .tp-txtv_i': ' value',
  '.tp-colswv_b': ' picker',
  '.tp-svpv': ' saturation and brightness, by arrow keys',
  '.tp-hplv': ' hue, by arrow keys',
  '.tp-aplv': ' opacity, by arrow keys',
};

/** Gives a row of Tweakpane the names and roles that it lacks. Returns a way to keep a slider's value told. */
export function nameWidget(row: HTMLElement, label: string, kind: Kind): (value: Value) => void {
  const set = (selector: string, attributes: Record<string, Value>) => {
    for (const element of row.querySelectorAll(selector))
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  };
  for (const [selector, suffix] of Object.entries(PARTS)) set(selector, { 'aria-label': label + suffix });
  // A screen reader leaves the arrow keys to an application.
  set('.tp-svpv, .tp-hplv, .tp-aplv', { role: 'application' });
  set('.tp-ckbv_i', { role: 'switch' });
  set('.tp-txtv_i', { spellcheck: false });
  if (kind.type !== 'slider') return () => {};

  set('.tp-sldv_t', { role: 'slider', 'aria-valuemin': kind.min, 'aria-valuemax': kind.max });
  return (value) => set('.tp-sldv_t', { 'aria-valuenow': value });
}
