import { useEffect, useState, type ReactElement } from 'react';
import { linkTo } from './address.js';
import { Dialog } from './dialog.js';
import { DownloadDialog } from './download-dialog.js';
import { backgroundSource, logoSource, type DownloadSource } from './download-source.js';
import { Icon } from './icon.js';
import { toCode } from './to-code.js';
import type { StudioState } from './use-studio.js';

/** Milliseconds for which a button says that it copied. */
const CONFIRMATION = 2000;

/** The buttons that copy or download the design. */
export function ExportBar({ design, view, logo, paused, pausedAt, report }: StudioState): ReactElement {
  const [copied, setCopied] = useState<{ what: string }>();
  const [uncopied, setUncopied] = useState<string>();
  const [download, setDownload] = useState<DownloadSource>();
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

  function copyLink(): void {
    void copy('Link', linkTo({ design, view }));
    if (view.page === 'logo' && logo.fileName)
      report(new Error(`The link has your settings, but cannot hold a file. Send ${logo.fileName} with it.`));
  }

  function openDownload(): void {
    if (view.page !== 'logo') setDownload(backgroundSource({ design, view }));
    else if (logo.shape) setDownload(logoSource({ design, view }, logo.shape, !!logo.fileName));
  }

  return (
    <div className="export-bar">
      <button
        className="button primary"
        onClick={() => void copy('JSX', toCode({ design, view }, logo.fileName))}
      >
        <Icon name={copied?.what === 'JSX' ? 'check' : 'code'} />
        {copied?.what === 'JSX' ? 'Copied' : 'Copy JSX'}
      </button>
      <button className="button" onClick={copyLink}>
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
        <DownloadDialog {...download} time={paused ? pausedAt : 0} onClose={() => setDownload(undefined)} />
      )}
      {uncopied && (
        <Dialog title="Copy manually" onClose={() => setUncopied(undefined)}>
          <p className="note">The browser blocked access to the clipboard. Select the text and copy it.</p>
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
