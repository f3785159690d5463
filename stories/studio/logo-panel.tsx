import type { ReactElement } from 'react';
import { Icon } from './icon.js';
import { ENTRANCES, FACETS, logoOf, MAX_WORD, SAMPLE_WORD, type Logo } from './logo.js';
import { MotionEndChoice } from './motion-end-choice.js';
import type { StudioState } from './use-studio.js';
import { Widget } from './widget.js';
import type { Kind } from './fields.js';

const TOGGLE: Kind = { type: 'toggle' };
const DEPTH: Kind = { type: 'slider', min: 0, max: 1, step: 0.05, unit: '' };
const COUNT: Kind = { type: 'slider', ...FACETS, step: 10, unit: '' };
const FIRST_COUNT = 300;

/** The source and the settings of the logo. */
export function LogoPanel(studio: StudioState): ReactElement {
  const { view, changeLogo, logo } = studio;
  const settings = logoOf(view);
  const control = (label: string, kind: Kind, name: keyof Logo) => (
    <Widget
      {...{ label, kind }}
      value={settings[name] ?? 0}
      onChange={(value) => changeLogo({ [name]: value })}
    />
  );
  const status = logo.fileName
    ? `Showing ${logo.fileName}. It stays in your browser.`
    : settings.hasFile
      ? 'This design used a logo file, which a link cannot hold. Choose the file again.'
      : 'You can also drop a file here. It stays in your browser.';

  return (
    <>
      <section className="group logo-panel" aria-label="Logo">
        <h2>Logo</h2>
        <label className="button">
          <Icon name="upload" />
          Choose an SVG or PNG
          <input
            type="file"
            className="unseen"
            accept="image/*"
            onChange={({ target }) => {
              if (target.files?.[0]) logo.choose(target.files[0]);
              // Otherwise the same file could not be chosen again.
              target.value = '';
            }}
          />
        </label>
        <p id="logo-message" className={logo.problem ? 'problem' : 'note'} role="alert">
          {logo.problem ?? status}
        </p>
        <label className="row">
          Or type a word
          <span className="widget">
            <input
              value={settings.word}
              placeholder={SAMPLE_WORD}
              maxLength={MAX_WORD}
              spellCheck={false}
              data-typing
              onChange={({ target }) => {
                logo.choose();
                changeLogo({ word: target.value, hasFile: false });
              }}
            />
          </span>
        </label>
        {logo.fileName && control('Use brand colors', TOGGLE, 'recolor')}
        {control('Depth', DEPTH, 'depth')}
        <Widget
          label="Custom facet count"
          kind={TOGGLE}
          value={!!settings.count}
          onChange={(isOn) => changeLogo({ count: isOn ? FIRST_COUNT : undefined })}
        />
        {settings.count && control('Facets', COUNT, 'count')}
      </section>
      <section className="group" aria-label="Motion">
        <div className="group-head">
          <h2>Motion</h2>
          <button className="more" aria-disabled={settings.entrance === 'none'} onClick={logo.replay}>
            <Icon name="redo" />
            Replay entrance
          </button>
        </div>
        <Widget
          label="Entrance from"
          kind={{ type: 'choice', options: ENTRANCES }}
          value={settings.entrance}
          onChange={(entrance) => {
            changeLogo({ entrance: String(entrance) });
            logo.replay();
          }}
        />
        {control('Tilt toward the pointer', TOGGLE, 'tilt')}
        {control('Shimmer', TOGGLE, 'shimmer')}
        <MotionEndChoice {...studio} />
      </section>
    </>
  );
}
