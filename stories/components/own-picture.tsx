import {
  fromImage,
  loadImage,
  render,
  toBlob,
  toSvg,
  type ImageOptions,
  type ImagePixels,
  type Pattern,
  type Player,
} from 'triangle-kit/core';
import { TriangleImage, type TriangleImageProps } from 'triangle-kit';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import type { Size } from '../studio/design.js';
import { DownloadDialog } from '../studio/download-dialog.js';
import type { DownloadSource } from '../studio/download-source.js';
import { save, sizeWithRatio } from '../studio/files.js';
import { Refusals } from '../support/refusals.js';

const PLAYER_OPTIONS = resolvePlayerOptions({});

/** What a player shows, as a pattern for any size. Lengths such as `gap` grow with the picture. */
function sourceOf({ options }: Player, shown: Size): DownloadSource {
  const own = Object.fromEntries(Object.entries(options).filter(([name]) => !(name in PLAYER_OPTIONS)));
  const { scale = 1, fit } = own as ImageOptions;
  function patternFor({ width, height }: Size): Pattern {
    const zoom = Math[fit === 'contain' ? 'min' : 'max'](width / shown.width, height / shown.height);
    return fromImage(options.image as ImagePixels, {
      ...own,
      scale: scale === 'auto' ? scale : scale * zoom,
    });
  }
  return { name: 'triangles', patternFor };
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
  const [download, setDownload] = useState<DownloadSource>();
  // A new `src` takes over from a chosen file.
  if (chosen && chosen.inPlaceOf !== props.src) setChosen(undefined);
  const file = chosen?.file;
  const source = file ?? String(props.src ?? '');
  const ratio = useAspectRatio(source);

  const shown = () =>
    playerRef.current?.frame ? sourceOf(playerRef.current, playerRef.current.frame) : undefined;

  async function saveAs(type: 'png' | 'svg'): Promise<void> {
    const { width, height } = sizeWithRatio(ratio);
    const pattern = shown()?.patternFor({ width, height }, false);
    if (!pattern) return;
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
        style={{ maxWidth: `calc(${ratio} * var(--free-height))` }}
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
      {download && <DownloadDialog {...download} onClose={() => setDownload(undefined)} />}
    </div>
  );
}
