// JSON, YAML and object literals hold more than colors, and an id or a name can pass for one.
import { isMarked } from './pasted-words.js';
import { isColor } from './read-color.js';

/** A label and its value: quoted text, a list of numbers, or bare text up to a color or the field's end. */
const FIELD =
  /(^|[,{\n])[ \t-]*["']?([\p{L}\d$_][\p{L}\d _-]{0,60})["']?\s*:[ \t]*("(?:\\.|[^"\\\n])*"|'[^'\n]*'|\[[\d\s.,-]*\]|(?![\p{L}-]+\()[\p{L}\d-][^,;{}#(\n]*)/gu;

/** Labels that describe a color or a palette, including those of design tokens. */
const DESCRIBES = /^([Nn]ame|NAME|[Ii][Dd]|.*(Id|ID|_id)|\$?description|\$type)$/;

const HOLDS_COLORS = /^(hex|colou?rs?|palette|\$?value)$/i;

/**
 * Drops the fields that are no colors. A value with a `#` or a color function always stays, and so does any
 * that could be meant as a color: it is better to refuse such a value than to lose it.
 */
export function withoutMetadata(text: string): string {
  if (!/#|\(|[\da-f]{6}/i.test(text)) return text;
  const isObject = text.includes('{') && /["']/.test(text);
  const hasList = /:\s*\[\s*["'{]/.test(text);
  const labelsColors = /\b(hex|colou?r)["']?\s*:/i.test(text);
  const marksColors = /["'](#|[a-z]+\()/i.test(text);

  function isMetadata(label: string, given: string): boolean {
    const value = given.replace(/^["']|["']$/g, '');
    if (/^#/.test(value) || isMarked(value)) return false;
    if (DESCRIBES.test(label)) return true;
    if (!isObject || HOLDS_COLORS.test(label)) return false;
    // A spreadsheet's export writes bare hex such as 264653 as a number, where nothing else tells the colors.
    if (value === given)
      return /^([[\d-]|true|false|null)/.test(value) && (marksColors || hasList || labelsColors);
    if (!hasList) return false;
    return /^title$/i.test(label) || !isColor(value) || (marksColors && /^[\da-f]+$/i.test(value));
  }

  return text.replace(FIELD, (field, before: string, label: string, value: string) =>
    isMetadata(label.trim(), value) ? before : field,
  );
}
