/** A link that has the colors in its path: joined by hyphens at coolors.co, and run together at colorhunt.co. */
const LINK =
  /(?:https?:\/\/)?(?:www\.)?(?:coolors|colorhunt)\.co\/(?:[\w-]+\/)*?((?:-?[\da-f]{6}){2,})(?![\w-])[^\s"'>]*/gi;

/** A comment, the selector of a CSS rule, or the opening of a Markdown code block. */
const REMARK = /\/\*.*?\*\/|(?:^|\s)\/\/[^\n]*|:root(?=\s*\{)|^\s*```[a-z]+(?=[\r\n])/gs;

/** What an entry is called, in CSS, Sass or JSON: `--sand:`, `$sand:`, `"Sandy brown":`. */
const LABEL = /(?:^|[,;{\n\r])[\p{L}\d \t\uFEFF"'$@_-]+:(?!\/\/)/gu;

/** Spaces, list punctuation, and the dashes, quotes and invisible marks that editors put in. */
const SEPARATOR = /[\s,;|[\]{}"'`•\p{Pd}\p{Pi}\p{Pf}\p{Cf}]/u;

/** In these, a hyphen is part of the name. */
const HYPHENATED = /^(color-mix|contrast-color|light-dark)\(/i;

/** Splits at separators, before a `#` and after a function, but never inside one. */
function split(text: string): string[] {
  const entries: string[] = [];
  let start = 0;
  let depth = 0;
  const cut = (end: number, next = end) => {
    entries.push(text.slice(start, end));
    start = next;
  };
  for (let i = 0; i < text.length; i++) {
    const letter = text[i];
    if (letter === '(') depth++;
    else if (depth) {
      if (letter === ')') depth--;
      if (!depth) cut(i + 1);
    } else if (letter === '#') cut(i);
    else if (SEPARATOR.test(letter) && !HYPHENATED.test(text.slice(start))) cut(i, i + 1);
  }
  cut(text.length);
  return entries.filter(Boolean);
}

/** The entries of a list of colors as people paste it. None is checked, and no word is dropped but labels and comments. */
export const pastedColors = (text: string): string[] =>
  split(
    text
      .replace(REMARK, ' ')
      .replace(LINK, (_, path: string) => path.replace(/[\da-f]{6}/gi, '#$&'))
      .replace(LABEL, ' '),
  );
