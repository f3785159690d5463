import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { toCode } from './to-code.js';
import type { StudioState } from './use-studio.js';

/** What Copy JSX gives. */
export function CodeView({ settled, view, logo: { fileName } }: StudioState): ReactElement {
  const design = useDeferredValue(settled);
  const code = useMemo(() => toCode({ design, view }, fileName), [design, view, fileName]);
  return (
    <section className="group" aria-label="Code">
      <h2>Code</h2>
      <pre role="group" aria-label="JSX">
        {code}
      </pre>
    </section>
  );
}
