// chroma-js has no types for its deep imports, which keep all but these two tables out of users' bundles.
declare module 'chroma-js/src/colors/w3cx11.js' {
  const namedColors: Record<string, string>;
  export default namedColors;
}

declare module 'chroma-js/src/colors/colorbrewer.js' {
  const scales: Record<string, string[]>;
  export default scales;
}
