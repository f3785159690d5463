import { render, toCssGradient, toSvg } from '@triangle-kit/core';
import type { ReactElement } from 'react';
import type { PatternSource } from '../hooks/use-player.js';

interface FirstPaintProps {
  source: PatternSource;
  /** Whether to draw the triangles themselves, rather than a gradient. */
  exact: boolean;
  width: unknown;
  height: unknown;
  time: number | undefined;
}

const FILL = { position: 'absolute', inset: 0, overflow: 'hidden', borderRadius: 'inherit' } as const;

/** A failure here is left for the player to report, which meets it again on the client. */
function quietly(make: () => string): string | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** What the server's HTML shows until the player takes over. */
export function FirstPaint({ source, exact, time, ...given }: FirstPaintProps): ReactElement {
  if (!source || source instanceof Error) return <div />;
  const width = Number(given.width) || 1280;
  const size = { width, height: Number(given.height) || (width * 9) / 16 };
  const svg =
    exact && source.options?.seed !== null
      ? quietly(() =>
          toSvg(render(source, { ...size, time, element: null })).replace(
            '>',
            ' style="display:block;width:100%;height:100%">',
          ),
        )
      : undefined;

  // Engines may round a sine differently, which is no reason to warn.
  return svg ? (
    <div style={FILL} dangerouslySetInnerHTML={{ __html: svg }} suppressHydrationWarning />
  ) : (
    <div
      style={{ ...FILL, backgroundImage: quietly(() => toCssGradient(source, size)) }}
      suppressHydrationWarning
    />
  );
}
