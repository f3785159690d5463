import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';
import { commands } from 'vitest/browser';

configure({ asyncUtilTimeout: 20_000 });

beforeEach(() => {
  document.body.style.cssText = 'margin:0';
});

afterEach(async () => {
  cleanup();
  document.body.replaceChildren();
  document.documentElement.removeAttribute('style');
  document.documentElement.removeAttribute('class');
  scrollTo(0, 0);
  await commands.emulate({ reducedMotion: 'no-preference', colorScheme: 'light' });
});
