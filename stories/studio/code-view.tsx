import { useDeferredValue, useId, useMemo, type ReactElement } from 'react';
import type { Look } from './look.js';
import { Segments } from './segments.js';
import { INSTALLS, toCode, type Install } from './to-code.js';

interface CodeViewProps {
  look: Look;
  install: Install;
  onInstall(install: Install): void;
}

/** What Copy JSX gives. */
export function CodeView({ look, install, onInstall }: CodeViewProps): ReactElement {
  const id = useId();
  const shown = useDeferredValue(look);
  const code = useMemo(() => toCode(shown, install), [shown, install]);
  return (
    <section className="group" aria-labelledby={id}>
      <div className="group-head">
        <h2 id={id}>Code</h2>
      </div>
      <pre role="group" aria-label="JSX">
        {code}
      </pre>
      <div className="row">
        <span>Installed from</span>
        <Segments
          label="Installed from"
          choices={Object.keys(INSTALLS) as Install[]}
          value={install}
          onChange={onInstall}
        />
      </div>
    </section>
  );
}
