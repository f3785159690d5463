import type { DragEvent, ReactElement } from 'react';
import { BrandPanel } from './brand-panel.js';
import { CodeView } from './code-view.js';
import { ControlGroup, Palette } from './control-group.js';
import { ExportBar } from './export-bar.js';
import { groupsOf } from './groups.js';
import { IconButton } from './icon.js';
import { DesignHead } from './design-head.js';
import { LogoPanel } from './logo-panel.js';
import { MotionEndChoice } from './motion-end-choice.js';
import { PresetStrip } from './preset-strip.js';
import { Stage } from './stage.js';
import { TextContrast } from './text-contrast.js';
import { TopBar } from './top-bar.js';
import { useStudio, type StudioState } from './use-studio.js';
import './controls.css';
import './studio.css';

const BackgroundPanel = (studio: StudioState): ReactElement => (
  <>
    <DesignHead {...studio} />
    {groupsOf(studio.design).map((group) => (
      <ControlGroup key={group.title} {...group} {...studio}>
        {group.title === 'Page' && <TextContrast key={studio.view.page} {...studio} />}
        {group.title === 'Color' && <Palette {...studio} />}
        {group.title === 'Motion' && <MotionEndChoice {...studio} />}
      </ControlGroup>
    ))}
  </>
);

export function Studio(): ReactElement {
  const studio = useStudio();
  const isLogoPage = studio.view.page === 'logo';

  // A file that is dropped on any page is a logo. The browser would otherwise leave the studio to open it.
  function takeFile(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    if (event.type !== 'drop') return;
    studio.changeView({ page: 'logo' });
    studio.logo.choose(event.dataTransfer.files[0]);
  }

  return (
    <main className="studio studio-ui" data-panels={studio.hasPanels} onDragOver={takeFile} onDrop={takeFile}>
      <TopBar {...studio} />
      <Stage {...studio} />
      {isLogoPage ? <div className="no-presets" /> : <PresetStrip {...studio} />}
      <section className="inspector" aria-label="Controls">
        <div className="inspector-body">
          <BrandPanel {...studio} />
          {isLogoPage ? <LogoPanel {...studio} /> : <BackgroundPanel {...studio} />}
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
