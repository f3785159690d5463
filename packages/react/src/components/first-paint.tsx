import { render, toCssGradient, toSvg, type Pattern } from '@triangle-kit/core';
import type { ReactElement } from 'react';

interface FirstPaintProps {
  pattern: Pattern;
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
export function FirstPaint({ pattern, exact, time, ...given }: FirstPaintProps): ReactElement {
  const width = Number(given.width) || 1280;
  const size = { width, height: Number(given.height) || (width * 9) / 16 };
  const svg =
    exact && pattern?.options?.seed !== null
      ? quietly(() =>
          toSvg(render(pattern, { ...size, time, element: null })).replace(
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
      style={{ ...FILL, backgroundImage: quietly(() => toCssGradient(pattern, size)) }}
      suppressHydrationWarning
    />
  );
}
