import { reject } from '../options/reject.js';
import { isMarked, type Word } from './pasted-words.js';
import { isColor } from './read-color.js';

/** The 500 of "500 #3b82f6" would pass for short hex. Only grays, such as 333, are taken so. */
export const BARE_NUMBER = /^(\d)(?!\1+$)\d{2,3}$/;

/** What may end a row, strongest first. */
const ROW_ENDS = [/[{}]|\][\s,]*\[/, /\n/, /;/, /,/];

/** Whether a word in a table is meant as its color: marked as one, or long hex. */
const isCode = (word: string) => isMarked(word) || /^([\da-f]{6}|(?=.*\d)[\da-f]{5,})$/i.test(word);

function rowsOf(words: Word[], end: RegExp): Word[][] {
  const rows: Word[][] = [];
  for (const word of words) {
    if (!rows.length || end.test(word.gap)) rows.push([]);
    rows[rows.length - 1].push(word);
  }
  return rows;
}

const textOf = (row: Word[]) => row.map(({ gap, text }, i) => (i ? gap : '') + text).join('');

const isLikeColor = ({ text }: Word) =>
  isCode(text) || /^(?=.*\d)\w{6}$/.test(text) || (!/^\d+$/.test(text) && isColor(text));

const isHeader = (row: Word[]) => row.some(({ text }) => /^(hex|colou?rs?)$/i.test(text));

/** A cell that holds a number. A spreadsheet turns 264653 into 2.65E+05, and 001219 into 1219. */
function numberIn(row: Word[]): string | undefined {
  const text = textOf(row);
  const cells = text.split(/[,;|\t]/).map((cell) => cell.replaceAll('"', '').trim());
  return /\d([.,]\d+)?E\+\d+/i.exec(text)?.[0] ?? cells.reverse().find((cell) => /^\d[\d.]*$/.test(cell));
}

/** The index of the first row below the headings. Among bare hex, a row with a number may be a damaged color. */
function firstDataRow(rows: Word[][]): number {
  const isBare = !rows.some((row) => row.some(({ text }) => isMarked(text)));
  let first = rows.findIndex((row) => row.some(isLikeColor));
  while (isBare && first > 0 && !isHeader(rows[first - 1]) && numberIn(rows[first - 1])) first--;
  return first;
}

/** The rows, if two or more have a color beside other words, or if a header says that they hold colors. */
function tableOf(text: string, words: Word[]): Word[][] | undefined {
  // Names such as Teal are colors too. Such text is a table only if its rows are laid out alike.
  const isList = words.every(({ text }) => isColor(text) && !BARE_NUMBER.test(text));
  const isWrapped = isList && /,[ \t]*\n/.test(text) && !text.trimEnd().endsWith(',');
  const kindOf = ({ text }: Word) => (isCode(text) || (isList && /^[\da-f]+$/i.test(text)) ? 'c' : 'n');
  const layoutOf = (row: Word[]) =>
    row
      .map((word, i) => (i && word.gap.trim() ? ',' : '') + kindOf(word))
      .join('')
      .replace(/n+/g, 'n');
  for (const end of ROW_ENDS) {
    const rows = rowsOf(words, end);
    const named = rows.map(layoutOf).filter((layout) => layout.includes('c') && layout.includes('n'));
    if (named.length > 1 && (!isList || new Set(named).size === 1) && !(isWrapped && end.test('\n')))
      return rows;
  }
  const lines = rowsOf(words, /\n/);
  const above = lines[firstDataRow(lines) - 1] as Word[] | undefined;
  return above && isHeader(above) ? lines : undefined;
}

/** The one color of each row below the headings, or `undefined` if the words are no table. */
export function tableColors(text: string, words: Word[], option: string): string[] | undefined {
  const rows = tableOf(text, words);
  return rows?.slice(firstDataRow(rows)).map((row) => {
    const texts = row.map((word) => word.text);
    const codes = texts.filter(isCode);
    if (codes.length === 1) return codes[0];
    const number = !codes.length && !row.some(isLikeColor) && numberIn(row);
    return number
      ? reject(option, number, "a hex color, not a number: format the spreadsheet's column as text")
      : reject(option, texts.join(' '), 'one hex color or color function in each row of a table');
  });
}

/** The colors of a palette file of GIMP, Inkscape, Krita or Aseprite, whose rows start with their channels. */
export function gimpColors(text: string, option: string): string[] | undefined {
  const [signature, ...lines] = text.trim().split('\n');
  if (!/^GIMP Palette\s*$/i.test(signature)) return undefined;
  const count = lines.some((line) => /^Channels: RGBA/.test(line)) ? 4 : 3;
  return lines
    .map((line) => line.trim())
    .filter((line) => !/^($|#|[a-z]+:)/i.test(line))
    .map((line) => {
      const channels = line.split(/\s+/, count).filter((channel) => /^\d+$/.test(channel) && +channel <= 255);
      if (channels.length < count)
        reject(option, line, `${count} numbers from 0 to 255 at the start of a row`);
      return `#${channels.map((channel) => (+channel).toString(16).padStart(2, '0')).join('')}`;
    });
}
