// @vitest-environment jsdom
import { act, fireEvent, render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { EveryExport } from '../../../test/every-export.js';

test("everything mounts in a user's jsdom tests without throwing, logging or fetching", async () => {
  const spies = [
    vi.spyOn(console, 'error'),
    vi.spyOn(console, 'warn'),
    vi.spyOn(globalThis, 'fetch'),
    vi.spyOn(HTMLCanvasElement.prototype, 'getContext'),
  ];
  expect([window.ResizeObserver, window.matchMedia]).toEqual([undefined, undefined]);
  const view = render(<EveryExport />);
  expect([view.getByText('Hello').tagName, view.getByRole('img').ariaLabel]).toEqual(['DIV', 'A photo']);

  fireEvent.click(view.getByRole('button', { name: 'Card' }));
  expect(view.getByRole('dialog').textContent).toContain('Article');
  fireEvent.click(view.getByRole('button', { name: 'Close' }));
  expect(view.queryByRole('dialog')).toBeNull();

  await act(vi.dynamicImportSettled);
  view.unmount();
  expect(spies.flatMap(({ mock }) => mock.calls)).toEqual([]);
});
