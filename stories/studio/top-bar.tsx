import type { ReactElement } from 'react';
import { docsLink } from './address.js';
import { IconButton } from './icon.js';
import { PAGES, type Page } from './design.js';
import { Menu, Segments } from './segments.js';
import type { StudioState } from './use-studio.js';

export function TopBar(props: StudioState): ReactElement {
  const { design, view, paused, hasPanels, changeView, setPaused, setPanels } = props;
  const pages = {
    label: 'Page',
    choices: Object.keys(PAGES) as Page[],
    value: view.page ?? 'landing',
    nameOf: (page: Page) => PAGES[page].name,
    onChange: (page: Page) => changeView({ page }),
  };
  const toggle = (name: 'phone' | 'sampleText') => ({
    pressed: view[name],
    onClick: () => changeView({ [name]: !view[name] }),
  });
  return (
    <div className="top-bar">
      <h1>
        <svg viewBox="0 0 20 20" aria-hidden>
          <path d="M10 2 1 18l9-5.5z" fill="#a78bfa" />
          <path d="m10 2 9 16-9-5.5z" fill="#f472b6" />
          <path d="M1 18h18l-9-5.5z" fill="#6d28d9" />
        </svg>
        <span>triangle-kit</span>
      </h1>
      <a className="more" href={docsLink({ design, view })} target="_top">
        Docs
      </a>
      {/* CSS shows whichever fits. */}
      <Segments {...pages} />
      <Menu {...pages} />
      <IconButton icon="phone" label="Phone size" {...toggle('phone')} />
      <IconButton icon="text" label="Sample text" {...toggle('sampleText')} />
      <IconButton icon="pause" label="Pause" pressed={paused} onClick={() => setPaused(!paused)} />
      <IconButton icon="panels" label="Controls" pressed={hasPanels} onClick={() => setPanels(!hasPanels)} />
    </div>
  );
}
