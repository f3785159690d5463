/** What a test or a page can rely on: 'ready' once the picture is fully shown, and a still one will not change by itself. */
export type Status = 'loading' | 'ready' | 'error';

/** Tells `onChange` of each new status. 'ready' is held back while the first picture fades in. */
export function createStatus(onChange: (status: Status) => void) {
  let status: Status = 'loading';
  let announced: Status = status;
  let isFading = false;

  function announce(): void {
    const next = isFading && status === 'ready' ? 'loading' : status;
    if (next === announced) return;
    announced = next;
    onChange(next);
  }

  return {
    set(next: Status): void {
      status = next;
      announce();
    },
    async waitFor(fade: Promise<unknown>): Promise<void> {
      isFading = true;
      await fade;
      isFading = false;
      announce();
    },
  };
}
