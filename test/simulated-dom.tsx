import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { ExpandingCard } from '@triangle-kit/react';
import { afterEach, expect, test, vi } from 'vitest';
import { EveryExport } from './every-export.js';

/** What users' own tests rely on, in a DOM with no layout and no pixels. */
export function testInSimulatedDom() {
  afterEach(cleanup);

  test.each([
    ['', {}],
    [' beside a canvas mock', { CanvasGradient: class {}, createImageBitmap: vi.fn() }],
  ])('everything mounts%s without throwing, logging or fetching', async (_, globals) => {
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    const spies = [
      vi.spyOn(console, 'error'),
      vi.spyOn(console, 'warn'),
      vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No network in this test')),
      vi.spyOn(HTMLCanvasElement.prototype, 'getContext'),
    ];
    const view = render(<EveryExport />);
    expect(view.getByText('Hello').tagName).toBe('DIV');
    expect(view.getByRole('img').getAttribute('aria-label')).toBe('A photo');
    fireEvent.click(view.getByRole('button', { name: 'Card' }));
    await act(vi.dynamicImportSettled);
    view.unmount();
    expect(spies.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  test.each([
    ['its button', (view) => fireEvent.click(view.getByRole('button', { name: 'Close' }))],
    ['Escape', (view) => fireEvent.keyDown(view.getByText('Article'), { key: 'Escape' })],
    ['a cancel event', (view) => fireEvent(view.getByRole('dialog'), new Event('cancel'))],
  ])('a card opens at once, and closes at once by %s', (_, close) => {
    const onOpenChange = vi.fn();
    const view = render(
      <ExpandingCard image="/cover.jpg" alt="" title="Card" onOpenChange={onOpenChange}>
        Article
      </ExpandingCard>,
    );
    fireEvent.click(view.getByRole('button', { name: 'Card' }));
    expect(view.getByRole('dialog').textContent).toContain('Article');
    close(view);
    expect([view.queryByRole('dialog'), onOpenChange.mock.calls]).toEqual([null, [[true], [false]]]);
  });
}
