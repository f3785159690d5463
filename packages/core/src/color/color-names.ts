import table from 'chroma-js/src/colors/w3cx11.js';

export const hexByName: Record<string, string> = table;
