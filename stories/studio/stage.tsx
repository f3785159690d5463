import { Triangles } from '@triangle-kit/react';
import type { ReactElement, Ref } from 'react';
import { patternOf, type Look, type View } from './look.js';

interface StageProps {
  look: Look;
  view: View;
  paused: boolean;
  ref: Ref<HTMLDivElement>;
  onError(error: Error): void;
}

/** The picture, behind a sample hero. */
export const Stage = ({ look, view, paused, ref, onError }: StageProps): ReactElement => (
  <section className="stage" aria-label="Preview" data-phone={view.phone}>
    <Triangles ref={ref} className="picture" pattern={patternOf(look)} paused={paused} onError={onError}>
      <div className="hero" style={{ color: look.text }} hidden={!view.sampleText}>
        <p className="headline">Make a sharp first&nbsp;impression</p>
        <p className="lead">Pick a look, add your color, copy the code.</p>
        <p className="actions">
          <span className="solid">
            <span>Get started</span>
          </span>
          <span>Learn more</span>
        </p>
      </div>
    </Triangles>
  </section>
);
