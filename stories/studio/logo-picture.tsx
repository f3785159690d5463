import { fromShape } from 'triangle-kit/core';
import { Triangles, type TrianglesProps } from 'triangle-kit';
import { useDeferredValue, type ReactElement } from 'react';
import { logoOf, logoOptions, wordOf } from './logo.js';
import type { StudioState } from './use-studio.js';

type LogoPictureProps = StudioState & { player: Omit<TrianglesProps, 'pattern'> };

/** The logo in its place on the page. Each replay is a new component, whose clock starts at 0. */
export function LogoPicture({ design, view, logo, player }: LogoPictureProps): ReactElement {
  // Cutting facets is too slow to follow every step of a drag.
  const count = useDeferredValue(logoOf(view).count);
  const options = logoOptions(design.colors, { ...logoOf(view), count }, !!logo.fileName);
  return (
    <div className="mark" role="img" aria-label={logo.fileName ?? wordOf(view)}>
      {logo.shape && <Triangles key={logo.plays} {...player} pattern={fromShape(logo.shape, options)} />}
    </div>
  );
}
