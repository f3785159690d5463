export { default as hexByName } from 'chroma-js/src/colors/w3cx11.js';
