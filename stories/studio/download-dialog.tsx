import { useEffect, useMemo, useRef, useState, type FormEvent, type ReactElement } from 'react';
import { Dialog } from './dialog.js';
import type { DownloadSource } from './download-source.js';
import { FORMATS, moves, save, SIZES, SOCIAL_CARD } from './files.js';
import { Menu, Segments } from './segments.js';
import { Still } from './still.js';

interface DownloadDialogProps extends DownloadSource {
  /** The time that a still shows at first, in seconds. */
  time?: number;
  onClose(): void;
}

const OWN_SIZE = 'Original ratio';
const CUSTOM = 'Custom';
const SIDE = { min: 16, max: 4096 };
const DURATIONS = [5, 10, 20, 30];

const clampSide = (side: number) => Math.min(Math.max(Math.round(side) || 0, SIDE.min), SIDE.max);

/** The dialog opens as it was last left. */
let lastChoices = { format: 'PNG', size: 'Full HD', width: 1600, height: 900, seconds: 10 };

export function DownloadDialog(props: DownloadDialogProps): ReactElement {
  const { patternFor, name, time: start = 0, ownSize, social, shape, onClose } = props;
  const [choices, setChoices] = useState({
    ...lastChoices,
    ...(ownSize && { size: OWN_SIZE }),
    ...(social && { format: 'PNG', size: SOCIAL_CARD }),
  });
  const choose = (change: Partial<typeof choices>) => setChoices({ ...choices, ...change });
  useEffect(() => {
    lastChoices = choices;
  }, [choices]);
  const [time, setTime] = useState(start);
  const [job, setJob] = useState<AbortController>();
  const [progress, setProgress] = useState<number>();
  const [outcome, setOutcome] = useState({ message: '', failed: false });
  const saveButton = useRef<HTMLButtonElement>(null);
  useEffect(() => () => job?.abort(), [job]);

  const [isMoving, hasVideo] = useMemo(
    () => [false, true].map((isVideo) => moves(patternFor(SIZES.HD, isVideo))),
    [patternFor],
  );
  const formatNames = Object.keys(FORMATS).filter((choice) => choice !== (shape ? 'CSS' : 'JSON'));
  const isDisabled = (choice: string) => !hasVideo && !!FORMATS[choice].isVideo;
  const formatName =
    formatNames.includes(choices.format) && !isDisabled(choices.format) ? choices.format : 'PNG';
  const isPicture = formatName !== 'JSON';
  const format = FORMATS[formatName];
  const sizes: typeof SIZES = {
    ...(ownSize && !format.isVideo && { [OWN_SIZE]: { ...ownSize, scale: 1 } }),
    ...SIZES,
  };
  const sizeNames = Object.keys(sizes).filter((key) => formatName === 'PNG' || sizes[key].scale === 1);
  const chosen = [...sizeNames, CUSTOM].includes(choices.size) ? choices.size : sizeNames[0];
  // A video's sides must be even.
  const fit = (side: number) => (format.isVideo ? side + (side % 2) : side);
  const size = sizes[chosen] ?? { width: fit(choices.width), height: fit(choices.height), scale: 1 };
  const pixelsOf = ({ width, height, scale }: typeof size) => [width * scale, height * scale];
  const sizeName = (key: string) => (key in sizes ? `${key} · ${pixelsOf(sizes[key]).join(' × ')}` : key);
  const titled = formatName === 'PNG' && chosen === SOCIAL_CARD ? social : undefined;
  const { width, height } = size;
  const pattern = useMemo(
    () => patternFor({ width, height }, !!format.isVideo),
    [patternFor, width, height, format],
  );
  const shown = titled?.pattern ?? pattern;
  const finish = titled?.finish;
  // With any other duration, the end would not match the start.
  const ownLoop = pattern.options?.loop;
  const duration = ownLoop ?? choices.seconds;

  async function download(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (job) return;
    const controller = new AbortController();
    const { signal } = controller;
    setJob(controller);
    setProgress(undefined);
    setOutcome({ message: '', failed: false });
    try {
      // Lets the progress bar show before the work starts.
      await new Promise((resolve) => setTimeout(resolve, 50));
      const order = { ...size, time, duration, finish, shape, signal, onProgress: setProgress };
      const blob = await format.make(shown, order);
      signal.throwIfAborted();
      const file = `${name}${isPicture ? `-${pixelsOf(size).join('x')}` : ''}.${formatName.toLowerCase()}`;
      save(blob, file);
      setOutcome({ message: `Saved ${file}.`, failed: false });
    } catch (error) {
      if (!signal.aborted) setOutcome({ message: (error as Error).message, failed: true });
    }
    setJob((current) => (current === controller ? undefined : current));
  }

  function cancel(): void {
    setOutcome({ message: 'Canceled.', failed: false });
    setJob(undefined);
    saveButton.current?.focus();
  }

  return (
    <Dialog title="Download" onClose={onClose}>
      <form onSubmit={(event) => void download(event)}>
        <div className="proof">
          <Still
            pattern={shown}
            size={size}
            pixels={720}
            time={format.isVideo ? undefined : time}
            finish={finish}
          />
        </div>
        <fieldset disabled={!!job}>
          <Segments
            label="Format"
            choices={formatNames}
            value={formatName}
            isDisabled={isDisabled}
            onChange={(format) => choose({ format })}
          />
          <p className="note">
            {titled ? 'With your headline, and without the sample logo and address.' : format.note}{' '}
            {social && !titled && 'Only a PNG at the social card’s size has the headline. '}
            {shape && format.isVideo && 'Video has no transparency, so it uses the page’s color. '}
            {!hasVideo && 'This picture is still, so there is no video. Turn on a motion effect to get one.'}
          </p>
          {isPicture && (
            <label className="row">
              Size
              <Menu
                label="Size"
                choices={[...sizeNames, CUSTOM]}
                nameOf={sizeName}
                value={chosen}
                onChange={(size) => choose({ size })}
              />
            </label>
          )}
          {isPicture &&
            chosen === CUSTOM &&
            (['width', 'height'] as const).map((side) => (
              <label key={side} className="row">
                {side === 'width' ? 'Width' : 'Height'}
                <input
                  type="number"
                  required
                  {...SIDE}
                  defaultValue={choices[side]}
                  onChange={({ target }) => choose({ [side]: clampSide(target.valueAsNumber) })}
                />
              </label>
            ))}
          {format.isVideo && (
            <label className="row">
              Length
              <Menu
                label="Length"
                choices={ownLoop ? [ownLoop] : DURATIONS}
                nameOf={(length) => `${length} seconds${ownLoop ? ' (one loop)' : ''}`}
                value={duration}
                onChange={(seconds) => choose({ seconds })}
              />
            </label>
          )}
          {isPicture && isMoving && !format.isVideo && (
            <label className="row">
              Time
              <input
                type="range"
                max={Math.max(30, Math.ceil(start))}
                step="any"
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
          {job && (
            <button type="button" className="button" onClick={cancel}>
              Cancel
            </button>
          )}
          {/* A still can be saved before the second click of a double click. */}
          <button
            ref={saveButton}
            className="button primary"
            aria-disabled={!!job}
            onClick={(event) => event.detail > 1 && event.preventDefault()}
          >
            Save {formatName}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
