import type { ReactElement } from 'react';
import { BrandPanel } from './brand-panel.js';
import { CodeView } from './code-view.js';
import { ControlGroup, Palette } from './control-group.js';
import { ExportBar } from './export-bar.js';
import { groupsOf } from './groups.js';
import { IconButton } from './icon.js';
import { DesignHead } from './design-head.js';
import { PresetStrip } from './preset-strip.js';
import { Stage } from './stage.js';
import { TextContrast } from './text-contrast.js';
import { TopBar } from './top-bar.js';
import { useStudio } from './use-studio.js';
import './controls.css';
import './studio.css';

export function Studio(): ReactElement {
  const studio = useStudio();
  return (
    <main className="studio studio-ui" data-panels={studio.hasPanels}>
      <TopBar {...studio} />
      <Stage {...studio} />
      <PresetStrip {...studio} />
      <section className="inspector" aria-label="Controls">
        <div className="inspector-body">
          <BrandPanel {...studio} />
          <DesignHead {...studio} />
          {groupsOf(studio.design).map((group) => (
            <ControlGroup key={group.title} {...group} {...studio}>
              {group.title === 'Page' && <TextContrast key={studio.view.page} {...studio} />}
              {group.title === 'Color' && <Palette {...studio} />}
            </ControlGroup>
          ))}
          <CodeView {...studio} />
        </div>
        <div className="notice problem" role="alert">
          {studio.notice}
          {studio.notice && <IconButton icon="close" label="Dismiss" onClick={() => studio.report()} />}
        </div>
        <ExportBar {...studio} />
      </section>
    </main>
  );
}
