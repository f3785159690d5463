import type { ReactElement } from 'react';
import { MOTION_ENDS } from './motion-end.js';
import { Menu } from './segments.js';
import type { StudioState } from './use-studio.js';

type Choice = keyof typeof MOTION_ENDS;

/** Shows only while there is motion to end. */
export function MotionEndChoice({ view, isMoving, changeView }: StudioState): ReactElement | null {
  if (!isMoving) return null;
  return (
    <>
      <div className="row">
        Motion ends
        <Menu<Choice>
          label="Motion ends"
          choices={Object.keys(MOTION_ENDS) as Choice[]}
          nameOf={(choice) => MOTION_ENDS[choice]}
          value={view.motionEnd ?? 'never'}
          onChange={(choice) => changeView({ motionEnd: choice === 'never' ? undefined : choice })}
        />
      </div>
      {!view.motionEnd && (
        <p className="note">WCAG requires a way to pause motion that lasts over 5 seconds.</p>
      )}
    </>
  );
}
