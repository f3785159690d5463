// Reads the public API, with its TSDoc, from the source. The API reference and Storybook's
// descriptions both come from here, so neither can drift.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './root.js';

/** @typedef {{ path: string, type: string, doc: string, owner: string, required: boolean }} Member */
/** @typedef {{ title: string, members: Member[] }} Group */
/** @typedef {{ name: string, entry: string, isValue: boolean, doc: string, signature: string, members: Member[], groups: Group[] }} Export */
/** @typedef {{ name: string, text: string }} Declaration */

/** Types whose members are documented under their own name, not under each option that takes one. */
const OPAQUE = ['Pattern', 'Frame', 'Player'];

export function compilerOptions() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}

/** @param {ts.Node | undefined} node */
const isOurs = (node) => !!node && /packages\/\w+\/src\//.test(node.getSourceFile().fileName);

/** @param {string} text */
const oneLine = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/([([]) /g, '$1')
    .replace(/,? ([)\]])/g, '$1')
    .replace(/^\| /, '');

/** @param {string} code */
const withoutComments = (code) => code.replace(/\/\*\*.*?\*\//gs, '');

export const readApi = () => readSource().api;

/**
 * The exports, and the types that they mention but that are not exported.
 * @returns {{ api: Export[], unexported: Declaration[] }}
 */
export function readSource() {
  const options = compilerOptions();
  // Each entry point has two names. The fixture of released names uses those of the workspace.
  const entries = Object.entries(options.paths ?? {})
    .filter(([name]) => name.startsWith('@') && !name.endsWith('/internal'))
    .map(([entry, [file]]) => ({
      entry,
      file: join(root, file),
    }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  /** @param {ts.Symbol} symbol */
  const docOf = (symbol) => oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

  /** @param {ts.Symbol} symbol */
  const unalias = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** @type {Set<ts.TypeAliasDeclaration | ts.InterfaceDeclaration>} */
  const mentioned = new Set();

  /**
   * Notes the kit's types that a declaration names. Several files have a `Box` or a `Point`, so a name is not enough.
   * @param {ts.Node} node
   */
  function noteTypes(node) {
    if (ts.isBlock(node)) return;
    const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    const type = symbol && unalias(symbol).declarations?.[0];
    if (type && isOurs(type) && (ts.isTypeAliasDeclaration(type) || ts.isInterfaceDeclaration(type)))
      mentioned.add(type);
    node.forEachChild(noteTypes);
  }

  /**
   * A type as it is written, with its TSDoc. A list of strings that is taken from a value is spelled out.
   * @param {ts.TypeAliasDeclaration | ts.InterfaceDeclaration} node
   * @returns {Declaration}
   */
  function declarationOf(node) {
    const name = node.name.text;
    const type = checker.getTypeAtLocation(node);
    const text = node.getSourceFile().text.slice(node.getStart(undefined, true), node.end);
    if (!type.isUnion() || !/\btypeof\b/.test(text)) return { name, text: text.replace(/^export /m, '') };
    const strings = type.types.map((part) => checker.typeToString(part).replaceAll('"', "'"));
    return { name, text: `type ${name} = ${strings.sort().join(' | ')};` };
  }

  /** @param {ts.Declaration} node */
  function typeText(node) {
    if (ts.isMethodSignature(node) || ts.isMethodDeclaration(node))
      return `(${node.parameters.map((parameter) => parameter.getText()).join(', ')}) => ${node.type?.getText()}`;
    const text = /** @type {ts.PropertySignature} */ (node).type?.getText() ?? 'string';
    return withoutComments(text);
  }

  /**
   * A type's members, each followed by its own if it is an object of options.
   * @param {ts.Type} type
   * @returns {Member[]}
   */
  const membersOf = (type, prefix = '') =>
    type.getProperties().flatMap((property) => {
      const node = property.declarations?.[0];
      if (!node || !isOurs(node) || property.name.startsWith('#')) return [];
      if (ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')) return [];
      const value = checker.getTypeOfSymbol(property);
      const nested = (value.isUnion() ? value.types : [value]).find(
        (part) =>
          part.isClassOrInterface() &&
          isOurs(part.symbol.declarations?.[0]) &&
          !OPAQUE.includes(part.symbol.name),
      );
      noteTypes(node);
      const path = prefix + property.name;
      const owner = /** @type {ts.InterfaceDeclaration} */ (node.parent).name?.text ?? '';
      const member = {
        path,
        type: oneLine(typeText(node)),
        doc: docOf(property),
        owner,
        required: !(property.flags & ts.SymbolFlags.Optional),
      };
      return [member, ...(nested ? membersOf(nested, `${path}.`) : [])];
    });

  /**
   * @param {string} name
   * @param {ts.Symbol} symbol
   */
  function signatureOf(name, symbol) {
    const node = /** @type {ts.Declaration} */ (symbol.declarations?.[0]);
    if (ts.isTypeAliasDeclaration(node)) {
      noteTypes(node);
      // A line comment would swallow the rest of the one line.
      return oneLine(`type ${name} = ${oneLine(node.type.getText().replace(/^ *\/\/.*/gm, ''))}`);
    }
    if (!(symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable))) return '';
    if (/^[A-Z]/.test(name)) return `<${name} {...props} /> // ${name}Props`;
    const type = checker.getTypeOfSymbol(symbol);
    const call = /** @type {ts.SignatureDeclaration | undefined} */ (
      type.getCallSignatures()[0]?.declaration
    );
    if (!call) return `${name}: ${checker.typeToString(type)}`;
    const isPattern = call.type?.getText().startsWith('BuiltIn<');
    call.parameters.forEach((parameter) => parameter.type && noteTypes(parameter.type));
    if (call.type && !isPattern) noteTypes(call.type);
    const parameters = call.parameters.map((parameter) => {
      const text = withoutComments(parameter.type?.getText() ?? '');
      const label = ts.isIdentifier(parameter.name)
        ? parameter.name.text
        : /Frame|Mesh/.test(text)
          ? 'frame'
          : 'options';
      return `${label}${parameter.questionToken || parameter.initializer ? '?' : ''}: ${text}`;
    });
    return oneLine(`${name}(${parameters.join(', ')}): ${isPattern ? 'Pattern' : call.type?.getText()}`);
  }

  /**
   * The objects in a type, each with its fields: the type itself, or those in a callback's parameters or in a tuple.
   * @param {string} title
   * @param {ts.Type} given
   * @returns {Group[]}
   */
  function groupsIn(title, given) {
    const type = given.getNonNullableType();
    const [call] = type.getCallSignatures();
    if (call) return parameterGroups(call, `${title}: `);
    if (checker.isTupleType(type))
      return checker
        .getTypeArguments(/** @type {ts.TypeReference} */ (type))
        .flatMap((item) => groupsIn(title, item));
    const members = type.symbol?.name === 'Pattern' ? [] : membersOf(type);
    return members.length ? [{ title, members }] : [];
  }

  /** @param {ts.Signature} call */
  const parameterGroups = (call, prefix = '') =>
    call.parameters.flatMap((parameter) =>
      // A parameter that is taken apart has no name of its own.
      groupsIn(prefix + parameter.name.replace(/^__\d+$/, 'options'), checker.getTypeOfSymbol(parameter)),
    );

  /** @param {ts.Symbol} hook */
  function groupsOfHook(hook) {
    const [call] = checker.getTypeOfSymbol(hook).getCallSignatures();
    return [...parameterGroups(call), ...groupsIn('result', call.getReturnType())];
  }

  const api = entries.flatMap(({ entry, file }) => {
    const module = /** @type {ts.Symbol} */ (
      checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(file)))
    );
    return checker.getExportsOfModule(module).map((exported) => {
      const { name } = exported;
      const symbol = unalias(exported);
      const hasMembers = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
      const members = hasMembers ? membersOf(checker.getDeclaredTypeOfSymbol(symbol)) : [];
      return {
        name,
        entry,
        isValue: !!(symbol.flags & ts.SymbolFlags.Value),
        doc: docOf(symbol),
        signature: signatureOf(name, symbol),
        members,
        groups: /^use[A-Z]/.test(name) ? groupsOfHook(symbol) : [],
      };
    });
  });

  const unexported = [];
  // The set grows as it is walked.
  for (const node of mentioned) {
    if (api.some(({ name }) => name === node.name.text)) continue;
    noteTypes(node);
    unexported.push(declarationOf(node));
  }
  return { api, unexported };
}
