import type { Decorator } from '@storybook/react-vite';
import { useEffect } from 'react';
import { useMotionPaused } from 'triangle-kit';

function ResumeOnUnmount() {
  const [, setPaused] = useMotionPaused();
  useEffect(() => () => setPaused(false), [setPaused]);
  return null;
}

/** A pause is stored for the whole site, and would stop the other stories, which have no button to undo it. */
export const resumeOnLeaving: Decorator = (Story) => (
  <>
    <Story />
    <ResumeOnUnmount />
  </>
);
