import { render, toCssLayers, toSvg, type LowPolyOptions } from '@triangle-kit/core';
import type { ReactElement } from 'react';
import { withOwnIds } from './svg-shapes.js';
import type { PatternSource } from './player-binding.js';

interface PlaceholderProps {
  source: PatternSource;
  /** Whether to draw the triangles as SVG, rather than a gradient. */
  exact: boolean;
  /** Whether it is content, which stays visible in print and under forced colors, rather than a background. */
  standsAlone: boolean;
  width: unknown;
  height: unknown;
  time: number | undefined;
}

const FILL = { position: 'absolute', inset: 0, overflow: 'hidden', display: 'block' } as const;

/** Browsers drop a gradient from print and under forced colors, unless told to keep it. */
const KEEP = {
  printColorAdjust: 'exact',
  WebkitPrintColorAdjust: 'exact',
  forcedColorAdjust: 'none',
} as const;

// Browsers keep an SVG in print and under forced colors, so this transparent box covers one that is a background. A
// print without backgrounds paints the box white. Forced colors paint its border in its text color, which is set to
// the page's background.
const COVER =
  '<div style="position:absolute;inset:0;background:linear-gradient(#0000,#0000);color:Canvas;border-top:99999px solid #0000"></div>';

/** Ignores errors. The player meets the same error on the client, and reports it there. */
function quietly<Made>(make: () => Made): Made | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** What the server's HTML shows until the player takes over. A picture that is to assemble shows only where no script runs. */
export function Placeholder(props: PlaceholderProps): ReactElement {
  const { source } = props;
  // A user's pattern has no `traits`, and may mean something else by `assemble`.
  if (
    !source ||
    source instanceof Error ||
    !('traits' in source) ||
    !(source.options as LowPolyOptions).assemble
  )
    return <Paint {...props} />;
  const finished = { ...source, options: { ...source.options, assemble: false } };
  return (
    <div style={FILL}>
      <Paint {...props} />
      <noscript>
        <Paint {...props} source={finished} />
      </noscript>
    </div>
  );
}

function Paint({ source, exact, standsAlone, time, ...given }: PlaceholderProps): ReactElement {
  if (!source || source instanceof Error) return <div />;
  const width = Number(given.width) || 1280;
  const size = { width, height: Number(given.height) || (width * 9) / 16 };
  const layers = quietly(() => toCssLayers(source, size)) ?? [];
  // An SVG cannot avoid text that has not been measured, and cannot suit two themes.
  const isKnown = layers.length === 1 && layers[0].backgroundImage && source.options?.seed !== null;
  const svg =
    exact && isKnown
      ? quietly(() =>
          withOwnIds(toSvg(render(source, { ...size, time, element: null }))).replace(
            '>',
            ' style="display:block;width:100%;height:100%">',
          ),
        )
      : undefined;

  // JavaScript engines may round a sine differently, which should not cause a hydration warning.
  return svg ? (
    <div
      style={FILL}
      dangerouslySetInnerHTML={{ __html: standsAlone ? svg : svg + COVER }}
      suppressHydrationWarning
    />
  ) : (
    <div
      style={{ ...FILL, ...(standsAlone && KEEP), ...(layers.length === 1 && layers[0]) }}
      suppressHydrationWarning
    >
      {layers.length > 1 &&
        layers.map((layer, index) => (
          <div key={index} style={{ ...FILL, ...layer }} suppressHydrationWarning />
        ))}
    </div>
  );
}
