/** Colors that only a page can work out: variables, newer functions, `currentColor` and system colors. */
const NEEDS_PAGE =
  /^((var|color|color-mix|contrast-color|light-dark)\(.*\)|\w+\((\s*from\s|.*\().*\)|currentcolor|accentcolor|canvas|field|mark|highlight|selecteditem|button(face|border)|[a-z]+text)$/is;

/** Such colors go into CSS as written, so they hold nothing that could end a declaration or load a file. */
function isInert(color: string): boolean {
  let depth = 0;
  for (const letter of color) {
    if (letter === '(') depth++;
    // Only the last character may close the outer function.
    else if (depth === 0 && /[^\w-]/.test(letter)) return false;
    else if (letter === ')') depth--;
  }
  return !depth && !/[^\p{L}\d\s#%.,()/*+_-]|\/\*|url\(/iu.test(color);
}

export const needsPage = (color: string): boolean => isInert(color) && NEEDS_PAGE.test(color);
