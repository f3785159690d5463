// A file of its own, because bundlers warn about a module that is imported both statically and on demand.
export { default as Delaunator } from 'delaunator';
