import { render, toBlob, toCssUrl, type Pattern, type Player } from '@triangle-kit/core';
import { useRef, useState, type ReactElement } from 'react';
import { randomSeed } from '../../packages/core/src/mesh/noise.js';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import type { Values } from './args.js';
import { toJsx } from './to-jsx.js';

interface PlaygroundProps {
  name: string;
  props: Values;
  /** Makes the pattern again, to draw it at another size. */
  create(options: Values): Pattern;
  onChange(args: Values): void;
  children(props: Values): ReactElement;
}

const PLAYER_OPTIONS = resolvePlayerOptions({});

function download(blob: Blob, name: string): string {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Saved ${name}.`;
}

async function copy(text: string): Promise<string> {
  await navigator.clipboard.writeText(text);
  return 'Copied.';
}

/** A component with buttons that take its picture away: as JSX, SVG, PNG or CSS. */
export function Playground({ name, props, create, onChange, children }: PlaygroundProps): ReactElement {
  const playerRef = useRef<Player>(null);
  const [size, setSize] = useState({ width: 1920, height: 1080 });
  const [status, setStatus] = useState('');
  // A data or blob URL would be no use in someone's source.
  const jsx = toJsx(name, 'src' in props ? { ...props, src: '/your-photo.jpg' } : props);

  const actions: Record<string, (player: Player) => string | Promise<string>> = {
    'Shuffle seed'() {
      onChange({ seed: randomSeed() });
      return '';
    },
    'Copy JSX': () => copy(jsx),
    'Copy CSS': ({ frame }) =>
      frame
        ? copy(`background: ${toCssUrl(frame)} ${props.tile ? 'repeat' : 'center / cover'};`)
        : 'There is no picture.',
    'Download SVG': (player) =>
      download(new Blob([player.toSvg()], { type: 'image/svg+xml' }), 'triangles.svg'),
    async 'Download PNG'({ options }) {
      const pattern = create(
        Object.fromEntries(Object.entries(options).filter(([option]) => !(option in PLAYER_OPTIONS))),
      );
      return download(await toBlob(render(pattern, { ...size, time: options.time })), 'triangles.png');
    },
  };

  async function run(action: string): Promise<void> {
    try {
      if (playerRef.current) setStatus(await actions[action](playerRef.current));
    } catch (error) {
      setStatus((error as Error).message);
    }
  }

  return (
    <>
      {children({
        ...props,
        playerRef,
        style: { maxWidth: '125vh' },
        onError: (error: Error) => setStatus(error.message),
      })}
      <div className="toolbar">
        {Object.keys(actions).map((action) => (
          <button key={action} onClick={() => void run(action)}>
            {action}
          </button>
        ))}
        <span>
          at{' '}
          {(['width', 'height'] as const).map((side, index) => (
            <span key={side}>
              {index > 0 && ' × '}
              <input
                type="number"
                min={1}
                aria-label={`PNG ${side}`}
                defaultValue={size[side]}
                onChange={({ target }) => setSize({ ...size, [side]: target.valueAsNumber })}
              />
            </span>
          ))}
        </span>
        {'src' in props && (
          <input
            type="file"
            accept="image/*"
            aria-label="Choose a picture"
            onChange={({ target: { files } }) =>
              files?.[0] && onChange({ src: URL.createObjectURL(files[0]) })
            }
          />
        )}
        <span role="status">{status}</span>
      </div>
      <pre className="code">{jsx}</pre>
    </>
  );
}
