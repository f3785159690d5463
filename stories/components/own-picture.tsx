import {
  fromImage,
  loadImage,
  render,
  toBlob,
  toSvg,
  type ImagePixels,
  type Pattern,
  type Player,
} from 'triangle-kit/core';
import { TriangleImage, type TriangleImageProps } from 'triangle-kit';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import { DownloadDialog } from '../studio/download-dialog.js';
import { save } from '../studio/files.js';
import { Refusals } from '../support/refusals.js';

const PLAYER_OPTIONS = resolvePlayerOptions({});

/** The longer side of a file in the picture's own shape, in pixels. */
const LONGER_SIDE = 1920;

/** What a player shows, as a pattern that can be drawn at another size. */
function patternIn({ options }: Player): Pattern {
  const own = Object.entries(options).filter(([name]) => !(name in PLAYER_OPTIONS));
  return fromImage(options.image as ImagePixels, Object.fromEntries(own));
}

/** The width over the height of the last picture that could be read. */
function useAspectRatio(source: string | File): number {
  const [ratio, setRatio] = useState(16 / 9);
  useEffect(() => {
    const controller = new AbortController();
    loadImage(source, { count: 2, signal: controller.signal }).then(
      ({ aspectRatio }) => setRatio(aspectRatio),
      // The component reports the same error.
      () => {},
    );
    return () => controller.abort();
  }, [source]);
  return ratio;
}

/** A `TriangleImage` with a way to choose the picture, and to download the result. */
export function OwnPicture(props: Partial<TriangleImageProps>): ReactElement {
  const playerRef = useRef<Player>(null);
  const [chosen, setChosen] = useState<{ file: File; inPlaceOf: unknown }>();
  const [download, setDownload] = useState<Pattern>();
  // A new `src` takes over from a chosen file.
  if (chosen && chosen.inPlaceOf !== props.src) setChosen(undefined);
  const file = chosen?.file;
  const source = file ?? String(props.src ?? '');
  const ratio = useAspectRatio(source);

  const shown = () => (playerRef.current?.frame ? patternIn(playerRef.current) : undefined);

  async function saveAs(type: 'png' | 'svg'): Promise<void> {
    const pattern = shown();
    if (!pattern) return;
    const [width, height] = [ratio, 1].map((side) =>
      Math.max(1, Math.round((side * LONGER_SIDE) / Math.max(ratio, 1))),
    );
    const frame = render(pattern, { width, height });
    const blob = type === 'png' ? await toBlob(frame) : new Blob([toSvg(frame)], { type: 'image/svg+xml' });
    save(blob, `triangles-${width}x${height}.${type}`);
  }

  return (
    <div className="own-picture">
      <div className="toolbar">
        <input
          key={String(props.src)}
          type="file"
          accept="image/*"
          aria-label="Choose a picture"
          onChange={({ target: { files } }) =>
            files?.[0] && setChosen({ file: files[0], inPlaceOf: props.src })
          }
        />
        <button onClick={() => void saveAs('png')}>Save PNG</button>
        <button onClick={() => void saveAs('svg')}>Save SVG</button>
        <button onClick={() => setDownload(shown())}>Other sizes</button>
      </div>
      <div
        className="example"
        data-position={props.position}
        style={{ maxWidth: `calc(${ratio} * var(--room))` }}
      >
        <Refusals version={JSON.stringify([props, file?.name, file?.lastModified])}>
          {(onError) => (
            <TriangleImage
              alt=""
              {...props}
              src={source}
              playerRef={playerRef}
              onError={({ message }) =>
                onError(new Error(file ? message.replace('the file', () => `"${file.name}"`) : message))
              }
            />
          )}
        </Refusals>
      </div>
      {download && (
        <DownloadDialog pattern={download} name="triangles" onClose={() => setDownload(undefined)} />
      )}
    </div>
  );
}
