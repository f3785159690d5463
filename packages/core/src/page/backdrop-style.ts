/**
 * The CSS that keeps text readable in a box whose picture is not there yet, or has failed. That is the picture's
 * `background`. A `scheme` may turn a dark one light, so then it is black or white: the opposite of the text's color.
 */
export function backdropStyle({ background, scheme }: { background?: unknown; scheme?: unknown }) {
  const color = typeof background === 'string' ? background : '';
  const inverts = color && scheme;
  return {
    backgroundColor: inverts ? '' : color,
    // A gradient, as forced colors would replace a plain color, and the filter would then invert the visitor's own.
    backgroundImage: inverts ? 'linear-gradient(currentColor,currentColor)' : '',
    filter: inverts ? 'grayscale(1) invert(1) contrast(99)' : '',
  };
}
