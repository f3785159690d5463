import type { Pattern } from 'triangle-kit/core';
import { useEffect, useState, type ReactElement } from 'react';
import { linkTo } from './address.js';
import { Dialog } from './dialog.js';
import { DownloadDialog } from './download-dialog.js';
import { offPage } from './fit.js';
import { Icon } from './icon.js';
import { patternOf, presetNamed } from './design.js';
import { readSocialImage, type SocialImage } from './social-image.js';
import { toCode } from './to-code.js';
import type { StudioState } from './use-studio.js';

/** Milliseconds for which a button says that it copied. */
const CONFIRMATION = 2000;

/** The ways to take a design away. */
export function ExportBar({ design, view, paused, pausedAt }: StudioState): ReactElement {
  const [copied, setCopied] = useState<{ what: string }>();
  const [uncopied, setUncopied] = useState<string>();
  const [download, setDownload] = useState<{ pattern: Pattern; social?: SocialImage }>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(undefined), CONFIRMATION);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(what: string, text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ what });
    } catch {
      // There is no clipboard on plain http, as when a phone opens the address that Storybook prints.
      setUncopied(text);
    }
  }

  function openDownload(): void {
    const alone = offPage(design);
    setDownload({
      pattern: patternOf(alone),
      social: view.page === 'social' ? readSocialImage(alone) : undefined,
    });
  }

  return (
    <div className="export-bar">
      <button className="button primary" onClick={() => void copy('JSX', toCode({ design, view }))}>
        <Icon name={copied?.what === 'JSX' ? 'check' : 'code'} />
        {copied?.what === 'JSX' ? 'Copied' : 'Copy JSX'}
      </button>
      <button className="button" onClick={() => void copy('Link', linkTo({ design, view }))}>
        <Icon name={copied?.what === 'Link' ? 'check' : 'link'} />
        {copied?.what === 'Link' ? 'Copied' : 'Copy link'}
      </button>
      <button className="button" onClick={openDownload}>
        <Icon name="download" />
        Download
      </button>
      <span className="unseen" role="status">
        {copied && `${copied.what} copied.`}
      </span>
      {download && (
        <DownloadDialog
          {...download}
          time={paused ? pausedAt : 0}
          name={presetNamed(design.preset)?.name ?? 'triangles'}
          onClose={() => setDownload(undefined)}
        />
      )}
      {uncopied && (
        <Dialog title="Copy it from here" onClose={() => setUncopied(undefined)}>
          <p className="note">This browser keeps the studio from the clipboard.</p>
          <textarea
            aria-label="Text to copy"
            readOnly
            rows={10}
            value={uncopied}
            onFocus={({ target }) => target.select()}
          />
        </Dialog>
      )}
    </div>
  );
}
