// The test copies this file from the README.
export { Hero as default } from './hero.jsx';
