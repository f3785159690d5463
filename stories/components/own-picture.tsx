import { fromImage, type ImagePixels, type Pattern, type Player } from '@triangle-kit/core';
import { TriangleImage, type TriangleImageProps } from '@triangle-kit/react';
import { useRef, useState, type ReactElement } from 'react';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import { DownloadDialog } from '../studio/download-dialog.js';

const PLAYER_OPTIONS = resolvePlayerOptions({});

/** What a player shows, as a pattern that can be drawn at another size. */
function patternIn({ options }: Player): Pattern {
  const own = Object.entries(options).filter(([name]) => !(name in PLAYER_OPTIONS));
  return fromImage(options.image as ImagePixels, Object.fromEntries(own));
}

/** A `TriangleImage` with a way to choose the picture, and to download the result. */
export function OwnPicture({ src, ...props }: TriangleImageProps): ReactElement {
  const playerRef = useRef<Player>(null);
  const [chosen, setChosen] = useState<string>();
  const [problem, setProblem] = useState('');
  const [download, setDownload] = useState<Pattern>();

  function choose(file: File | undefined): void {
    if (!file) return;
    if (chosen) URL.revokeObjectURL(chosen);
    setChosen(URL.createObjectURL(file));
    setProblem('');
  }

  return (
    <>
      <TriangleImage
        {...props}
        src={chosen ?? src}
        playerRef={playerRef}
        style={{ maxWidth: '125vh' }}
        onError={({ message }) => setProblem(message)}
      />
      <div className="toolbar">
        <input
          type="file"
          accept="image/*"
          aria-label="Choose a picture"
          onChange={({ target }) => choose(target.files?.[0])}
        />
        <button onClick={() => playerRef.current?.frame && setDownload(patternIn(playerRef.current))}>
          Download
        </button>
        <span role="status">{problem}</span>
      </div>
      {download && (
        <DownloadDialog pattern={download} name="triangles" onClose={() => setDownload(undefined)} />
      )}
    </>
  );
}
