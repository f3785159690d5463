import type { Pattern } from '@triangle-kit/core';
import { useEffect, useMemo, useState, type FormEvent, type ReactElement } from 'react';
import { Dialog } from './dialog.js';
import { FORMATS, moves, save, SIZES } from './files.js';
import { Segments } from './segments.js';
import { Still } from './still.js';

interface DownloadDialogProps {
  pattern: Pattern;
  /** The start of the file's name. */
  name: string;
  onClose(): void;
}

const CUSTOM = 'Custom';
const SIDE = { min: 16, max: 4096 };
const DURATIONS = [5, 10, 20, 30];

const clampSide = (side: number) => Math.min(Math.max(Math.round(side) || 0, SIDE.min), SIDE.max);

export function DownloadDialog({ pattern, name, onClose }: DownloadDialogProps): ReactElement {
  const [formatName, setFormatName] = useState('PNG');
  const [sizeName, setSizeName] = useState('Full HD');
  const [custom, setCustom] = useState({ width: 1600, height: 900 });
  const [time, setTime] = useState(0);
  const [seconds, setSeconds] = useState(10);
  const [job, setJob] = useState<AbortController>();
  const [progress, setProgress] = useState<number>();
  const [outcome, setOutcome] = useState({ message: '', failed: false });
  useEffect(() => () => job?.abort(), [job]);

  const isMoving = useMemo(() => moves(pattern), [pattern]);
  const format = FORMATS[formatName];
  const sizeNames = Object.keys(SIZES).filter((key) => formatName === 'PNG' || SIZES[key].scale === 1);
  const chosen = [...sizeNames, CUSTOM].includes(sizeName) ? sizeName : sizeNames[0];
  const size = SIZES[chosen] ?? { ...custom, scale: 1 };
  const pixelsOf = ({ width, height, scale }: typeof size) => [width * scale, height * scale];
  // Any other length than its own would not meet its start.
  const ownLoop = pattern.options?.loop;
  const duration = ownLoop ?? seconds;

  async function download(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (job) {
      setOutcome({ message: 'Canceled.', failed: false });
      return setJob(undefined);
    }
    const controller = new AbortController();
    const { signal } = controller;
    setJob(controller);
    setProgress(undefined);
    setOutcome({ message: '', failed: false });
    try {
      // Lets the progress bar show before the work starts.
      await new Promise((resolve) => setTimeout(resolve, 50));
      const blob = await format.make(pattern, { ...size, time, duration, signal, onProgress: setProgress });
      signal.throwIfAborted();
      const file = `${name}-${pixelsOf(size).join('x')}.${formatName.toLowerCase()}`;
      save(blob, file);
      setOutcome({ message: `Saved ${file}.`, failed: false });
    } catch (error) {
      if (!signal.aborted) setOutcome({ message: (error as Error).message, failed: true });
    }
    setJob((current) => (current === controller ? undefined : current));
  }

  return (
    <Dialog title="Download" onClose={onClose}>
      <form onSubmit={(event) => void download(event)}>
        <div className="proof">
          <Still pattern={pattern} size={size} pixels={720} time={format.isVideo ? 0 : time} />
        </div>
        <fieldset disabled={!!job}>
          <Segments
            label="Format"
            choices={Object.keys(FORMATS)}
            value={formatName}
            isDisabled={(choice) => !isMoving && !!FORMATS[choice].isVideo}
            onChange={setFormatName}
          />
          <p className="note">
            {format.note}{' '}
            {!isMoving && 'This picture is still, so there is no video. Turn on a motion to get one.'}
          </p>
          <label className="row">
            Size
            <select value={chosen} onChange={({ target }) => setSizeName(target.value)}>
              {sizeNames.map((key) => (
                <option key={key} value={key}>
                  {key} · {pixelsOf(SIZES[key]).join(' × ')}
                </option>
              ))}
              <option>{CUSTOM}</option>
            </select>
          </label>
          {chosen === CUSTOM &&
            (['width', 'height'] as const).map((side) => (
              <label key={side} className="row">
                {side === 'width' ? 'Width' : 'Height'}
                <input
                  type="number"
                  required
                  {...SIDE}
                  defaultValue={custom[side]}
                  onChange={({ target }) => setCustom({ ...custom, [side]: clampSide(target.valueAsNumber) })}
                />
              </label>
            ))}
          {format.isVideo && (
            <label className="row">
              Length
              <select value={duration} onChange={({ target }) => setSeconds(Number(target.value))}>
                {(ownLoop ? [ownLoop] : DURATIONS).map((length) => (
                  <option key={length} value={length}>
                    {length} seconds{ownLoop && ', its own loop'}
                  </option>
                ))}
              </select>
            </label>
          )}
          {isMoving && !format.isVideo && (
            <label className="row">
              Moment
              <input
                type="range"
                max={30}
                step={0.25}
                value={time}
                onChange={({ target }) => setTime(target.valueAsNumber)}
              />
            </label>
          )}
        </fieldset>
        <div className="dialog-foot">
          {job && <progress aria-label="Progress" value={progress} />}
          <p role="status" className={outcome.failed ? 'problem' : 'note'}>
            {outcome.message}
          </p>
          <button className={job ? 'button' : 'button primary'}>
            {job ? 'Cancel' : `Save ${formatName}`}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
