// Pasted text is a stylesheet if it declares variables, a table if its rows name their colors, and otherwise a list.
import { reject } from '../options/reject.js';
import { withoutMetadata } from './pasted-fields.js';
import { isStylesheet, stylesheetColors } from './pasted-stylesheet.js';
import { gimpColors, tableColors } from './pasted-table.js';
import { wordsOf } from './pasted-words.js';

/** A link that has the colors in its path: joined by hyphens at coolors.co, and run together at colorhunt.co. */
const LINK =
  /(?:https?:\/\/)?(?:www\.)?(?:coolors|colorhunt)\.co\/(?:[\w-]+\/)*?((?:-?[\da-f]{6}){2,})(?![\w-])[^\s"'>,;|]*/gi;

/** Quoted text, which is matched only so that no comment starts in it, or a comment, or the opening of a code block. */
const REMARK =
  /("[^"\n]*"|'[^'\n]*')|\/\*.*?(?:\*\/|($))|(^|[\s,;])\/\/[^\n]*|^\s*```[a-z]+(?=\n)|:root(?=\s*\{)/gs;

/** What an entry is called, as in JSON: `"Sandy brown":`. */
const LABEL = /(^|[,;{\n])[\p{L}\d \t\uFEFF"'$@_-]+:(?!\/\/)/gu;

/** The entries of text as people paste it. None is checked yet. */
export function pastedColors(pasted: string, option = 'palette'): string[] {
  const lines = pasted.replace(/\r\n?|[\x85\u2028\u2029]/g, '\n');
  const gimp = gimpColors(lines, option);
  if (gimp) return gimp;
  const text = lines
    .replace(REMARK, (remark, quoted?: string, unclosed?: string, before?: string) =>
      unclosed === '' ? reject(option, remark, 'a comment that ends') : (quoted ?? before ?? ' '),
    )
    .replace(LINK, (_, path: string) => path.replace(/[\da-f]{6}/gi, '#$&'));
  if (isStylesheet(text)) return stylesheetColors(text);
  const words = wordsOf(withoutMetadata(text).replace(LABEL, '$1|'));
  return tableColors(text, words, option) ?? words.map((word) => word.text);
}
