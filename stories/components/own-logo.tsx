import { fromShape, render, toBlob, toSvg, type Player, type Shape } from 'triangle-kit/core';
import { TriangleShape, type TriangleShapeProps } from 'triangle-kit';
import { useRef, useState, type ReactElement } from 'react';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import { save } from '../studio/files.js';
import { Refusals } from '../support/refusals.js';

const PLAYER_OPTIONS = resolvePlayerOptions({});

/** The longer side of a saved picture, in pixels. */
const LONGER_SIDE = 1600;

const DARK = { background: '#0b0a14', color: '#ffffff' };
const LIGHT = { background: '#ffffff', color: '#14121f' };

async function download({ options, frame: shown }: Player, type: 'png' | 'svg' | 'json'): Promise<void> {
  const shape = options.shape as Shape;
  if (type === 'json')
    return save(new Blob([JSON.stringify(shape)], { type: 'application/json' }), 'shape.json');
  const own = Object.entries(options).filter(([name]) => !(name in PLAYER_OPTIONS));
  const zoom = LONGER_SIDE / Math.max(shape.width, shape.height);
  const size = { width: Math.ceil(shape.width * zoom), height: Math.ceil(shape.height * zoom) };
  // Lengths such as `gap` grow with the logo.
  const growth = shown ? zoom / Math.min(shown.width / shape.width, shown.height / shape.height) : 1;
  const scale = options.scale === 'auto' ? 'auto' : Number(options.scale ?? 1) * growth;
  const frame = render(fromShape(shape, { ...Object.fromEntries(own), scale }), size);
  save(
    type === 'png' ? await toBlob(frame) : new Blob([toSvg(frame)], { type: 'image/svg+xml' }),
    `shape.${type}`,
  );
}

/** A `TriangleShape` on a dark or a light page, with ways to choose the logo and to download the result. */
export function OwnLogo(props: Partial<TriangleShapeProps>): ReactElement {
  const playerRef = useRef<Player>(null);
  const [chosen, setChosen] = useState<{ file: File; inPlaceOf: unknown }>();
  const [isDark, setDark] = useState(true);
  // A new `src` takes over from a chosen file.
  if (chosen && chosen.inPlaceOf !== props.src) setChosen(undefined);
  const file = chosen?.file;
  const choose = (files: FileList | null) =>
    files?.[0] && setChosen({ file: files[0], inPlaceOf: props.src });
  function saveAs(type: 'png' | 'svg' | 'json'): void {
    if (playerRef.current) void download(playerRef.current, type);
  }

  return (
    <div
      className="own-picture"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        choose(event.dataTransfer.files);
      }}
    >
      <div className="toolbar">
        <input
          key={String(props.src)}
          type="file"
          accept="image/*"
          aria-label="Choose a logo, or drop one here"
          onChange={({ target }) => choose(target.files)}
        />
        <button onClick={() => setDark(!isDark)}>{isDark ? 'Light page' : 'Dark page'}</button>
        <button onClick={() => saveAs('png')}>PNG</button>
        <button onClick={() => saveAs('svg')}>SVG</button>
        <button onClick={() => saveAs('json')}>JSON</button>
      </div>
      <div
        className="example"
        style={{ display: 'grid', placeItems: 'center', padding: '8vh 0', ...(isDark ? DARK : LIGHT) }}
      >
        <Refusals version={JSON.stringify([props, file?.name, file?.lastModified])}>
          {(onError) => (
            <TriangleShape
              alt=""
              {...props}
              scheme={isDark ? props.scheme : 'light'}
              src={file ?? String(props.src ?? '')}
              playerRef={playerRef}
              onError={onError}
            />
          )}
        </Refusals>
      </div>
      <p style={{ margin: 12, textAlign: 'center' }}>Drop an SVG, PNG or JPEG here.</p>
    </div>
  );
}
