import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../../scripts/read-api.js';
import { root } from '../../scripts/root.js';

const require = createRequire(import.meta.url);
const data = require('@mdn/browser-compat-data');

const entryAt = (path) => path.split('.').reduce((entry, name) => entry?.[name], data)?.__compat;

/** The first version of a browser with a feature under its standard name, or Infinity. */
export function firstVersion(feature, browser) {
  const versions = [entryAt(feature).support[browser]]
    .flat()
    .filter(({ prefix, flags, alternative_name: alias }) => !prefix && !flags && !alias)
    .filter((range) => !range.version_removed || range.partial_implementation)
    .map(({ version_added: version }) => parseFloat(String(version).replace('≤', '')) || Infinity);
  return Math.min(...versions);
}

/** The name under which the data lists one of TypeScript's interfaces. */
const ownerName = (name = '') =>
  name
    .replace(/^Readonly|Constructor$/, '')
    .replace(/^(Uint|Int|Float)\d+\w*Array$/, 'TypedArray')
    .replace(/^Canvas(?!Gradient|Pattern).*/, 'CanvasRenderingContext2D');

/** The type that a name is read from, as in `owner.name` or `const { name } = owner`. */
function ownerOf(node, checker) {
  const { parent } = node;
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
    return checker.getTypeAtLocation(parent.parent).getNonNullableType();
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return checker.getTypeAtLocation(parent.expression).getNonNullableType();
  return undefined;
}

/** The paths under which the data may list a global or a member, if it comes from TypeScript's own libraries. */
function scriptFeatures(node, checker, program) {
  const name = node.text;
  const owner = ownerOf(node, checker);
  const symbol = owner ? owner.getProperty(name) : checker.getSymbolAtLocation(node);
  const scope = symbol?.declarations?.find((one) =>
    program.isSourceFileDefaultLibrary(one.getSourceFile()),
  )?.parent;
  if (!scope) return [];
  const isMember = ts.isInterfaceDeclaration(scope) || ts.isTypeLiteralNode(scope) || ts.isModuleBlock(scope);
  if (!isMember) return [`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`];
  const declaredIn = ownerName((scope.name ?? scope.parent.name)?.text);
  if (declaredIn.startsWith('CSSStyleProperties')) return [cssProperty(name)];
  // A member of a mixin, such as `ParentNode`, is listed under each interface that includes it.
  return [declaredIn, owner?.symbol?.name, 'Element', 'Document', 'Window'].flatMap((one) => [
    `api.${one}.${name}`,
    `api.${one}.${name}_static`,
    `javascript.builtins.${one}.${name}`,
  ]);
}

const cssProperty = (name) =>
  `css.properties.${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The properties, functions and pseudo-classes in a string, if it is CSS, and the events that it may name. */
const textFeatures = (text) => [
  ...Array.from(text.matchAll(/(?<![\w-])([a-z]+(?:-[a-z]+)+):/g), ([, name]) => [`css.properties.${name}`]),
  ...Array.from(text.matchAll(/:([a-z-]+)/g), ([, name]) => [`css.selectors.${name}`]),
  ...Array.from(text.matchAll(/(?<![:\w-])([a-z-]+)\((from )?/g), ([, name, from]) => [
    `css.types.color.${name}${from ? '.relative_syntax' : ''}`,
    `css.types.gradient.${name}`,
    `css.types.${name}`,
  ]),
  ['Element', 'Window', 'Document', 'FontFaceSet', 'HTMLCanvasElement'].map(
    (owner) => `api.${owner}.${text}_event`,
  ),
];

/** For each feature of browser-compat-data that the packages use, the files that use it. */
export function usedFeatures() {
  const files = ts.sys.readDirectory(join(root, 'packages'), ['.ts', '.tsx'], ['**/*.test.*'], ['*/src']);
  const program = ts.createProgram(files, { ...compilerOptions(), types: [] });
  const checker = program.getTypeChecker();
  const used = new Map();

  function candidatesOf(node) {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) return textFeatures(node.text);
    if (!ts.isIdentifier(node)) return [];
    const isKey = ts.isObjectLiteralExpression(node.parent.parent) && node.parent.name === node;
    if (!isKey) return [scriptFeatures(node, checker, program)];
    // Style objects are not always typed as such, but a name of two words is unlikely to match by chance.
    return /[A-Z]/.test(node.text) ? [[`api.IntersectionObserver.${node.text}`, cssProperty(node.text)]] : [];
  }

  for (const file of files) {
    (function visit(node) {
      if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return;
      for (const feature of candidatesOf(node).map((names) => names.find(entryAt)))
        if (feature) used.set(feature, (used.get(feature) ?? new Set()).add(relative(root, file)));
      ts.forEachChild(node, visit);
    })(program.getSourceFile(file));
  }
  return used;
}
