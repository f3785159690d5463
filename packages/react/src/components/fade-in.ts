/** Milliseconds. */
const TIMING = { duration: 400, easing: 'ease', fill: 'forwards' } as const;

/** Fades a layer's picture in and its placeholder out. Resolves once the placeholder can go. */
export async function fadeIn(layer: HTMLElement, isInstant: boolean): Promise<void> {
  const [placeholder, picture] = layer.children as HTMLCollectionOf<HTMLElement>;
  // An earlier player's fade may have ended meanwhile, as on a hot reload.
  if (!picture) return;
  if (isInstant || !picture.animate) {
    // React may take a frame to remove it.
    placeholder.style.opacity = '0';
    return;
  }
  // Added up, the two cover as much as either does alone, whether they are translucent or not.
  placeholder.style.mixBlendMode = 'plus-lighter';
  picture.animate({ opacity: [0, 1] }, { ...TIMING, fill: 'none' });
  await placeholder.animate({ opacity: [1, 0] }, TIMING).finished;
}
