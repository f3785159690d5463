import { useEffect, useState, type ReactElement } from 'react';
import { resolved, withOptions, type Look, type Size } from './look.js';
import { READABLE, textRatio, withBestText, withContrast } from './readability.js';
import { Widget } from './widget.js';

interface TextContrastProps {
  look: Look;
  size: Size;
  onEdit(make: () => Look, isFinal: boolean): void;
}

/** Milliseconds. The picture comes first, and a window that is being resized is not measured at each size. */
const DELAY = 150;

/** How well the sample text reads, and a switch for core's `contrast`. */
export function TextContrast({ look, size: { width, height }, onEdit }: TextContrastProps): ReactElement {
  const [ratio, setRatio] = useState<number>();
  useEffect(() => {
    function measure(): void {
      try {
        setRatio(textRatio(look, { width, height }));
      } catch {
        // The picture cannot be drawn at this size, which its player reports.
        setRatio(undefined);
      }
    }
    const timer = setTimeout(measure, DELAY);
    return () => clearTimeout(timer);
  }, [look, width, height]);

  const switched = (isOn: unknown) =>
    isOn
      ? withContrast(look, { width, height })
      : withBestText(withOptions(look, { contrast: undefined }), { width, height });

  return (
    <>
      <div className="row">
        <span>Text color</span>
        <span className="ink">
          <i style={{ background: look.text }} />
          {look.text}
          {ratio !== undefined && (
            <span className="ratio" data-low={ratio < READABLE} title="The lowest contrast behind the text">
              {(Math.floor(ratio * 10) / 10).toFixed(1)}:1{ratio < READABLE && ' low'}
            </span>
          )}
        </span>
      </div>
      <Widget
        label="Force contrast"
        kind={{ type: 'toggle' }}
        value={!!resolved(look).contrast}
        onChange={(isOn) => onEdit(() => switched(isOn), true)}
      />
    </>
  );
}
