// The stories call chroma-js as a user would. The kit itself knows its objects by their shape.
declare module 'chroma-js';
