// chroma-js has no types for its deep imports, which keep all but this table out of users' bundles.
declare module 'chroma-js/src/colors/w3cx11.js' {
  const namedColors: Record<string, string>;
  export default namedColors;
}
