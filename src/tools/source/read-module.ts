import type { ExportNamedDeclaration, Node, Program } from '@babel/types';
import { type CatalogOption, readCatalogOption } from './catalog-options.js';
import { Evaluator } from './evaluate.js';
import { PARSER } from './known-modules.js';
import type { LexicalScope } from './lexical-scope.js';
import { messageMethodNamed } from './library-modules.js';
import { calleeName, type FileIndex } from './index-file.js';
import { boundNames, nameOf } from './syntax-tree.js';
import {
  idPrefixesOf,
  type MessageRequest,
  objectOf,
  type PossibleValues,
  propertyOf,
  requestsOf,
} from './value.js';

export interface ParsedFile {
  readonly path: string;
  readonly code: string;
  readonly program: Program;
  readonly fileIndex: FileIndex;
}

/** A line of a source file. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** A call that asks for a message, and its place in the source. */
export interface Use extends MessageRequest, SourceLine {}

/**
 * A place that may use any id that begins with `start`. Either the id is computed there, or a `t` or a formatter
 * escapes there: it is passed to code that the scanner cannot follow.
 */
export interface DynamicUse extends SourceLine {
  readonly start: string;
}

/** What one file, or all of an app's source, does with messages. */
export interface MessageUsage {
  /** The calls of the kit. */
  readonly uses: readonly Use[];
  /** The calls of react-intl, next-intl and i18next that the scanner can follow. There may be more. */
  readonly libraryUses: readonly Use[];
  readonly dynamicUses: readonly DynamicUse[];
  readonly catalogOptions: readonly CatalogOption[];
  /** The feature `parser` is passed to something, which may be a provider. */
  readonly addsParser: boolean;
}

/** What is kept of a file once its syntax tree is dropped. */
export interface ModuleSummary extends MessageUsage {
  readonly exports: PossibleValues;
}

type Export = readonly [name: string, values: PossibleValues];

function declaredBy(declaration: Node): string[] {
  const patterns =
    declaration.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : ['id' in declaration && declaration.id];
  return patterns.flatMap((pattern) => (pattern ? boundNames(pattern) : [])).map(({ name }) => name);
}

function namedExports(node: ExportNamedDeclaration, evaluator: Evaluator, scope: LexicalScope): Export[] {
  if (node.declaration)
    return declaredBy(node.declaration).map((name) => [name, evaluator.valuesOfName(name, scope)]);
  const source = node.source && evaluator.valuesOf(node, scope);
  return node.specifiers.map((specifier) => {
    const name = nameOf(specifier.exported)!;
    if (specifier.type !== 'ExportSpecifier') return [name, source!];
    const local = nameOf(specifier.local)!;
    return [name, source ? propertyOf(source, local) : evaluator.valuesOfName(local, scope)];
  });
}

function exportsOf(statement: Node, evaluator: Evaluator, scope: LexicalScope): Export[] {
  switch (statement.type) {
    case 'ExportNamedDeclaration':
      return statement.exportKind === 'type' ? [] : namedExports(statement, evaluator, scope);
    case 'ExportDefaultDeclaration':
      return [['default', evaluator.valuesOf(statement.declaration, scope)]];
    case 'ExportAllDeclaration':
      return evaluator
        .valuesOf(statement, scope)
        .flatMap((source) => (source.kind === 'object' ? [...source.members] : []))
        .filter(([name]) => name !== 'default');
    default:
      return [];
  }
}

const showsMessages = (callees: PossibleValues): boolean =>
  callees.some((callee) => callee.kind === 'function' && callee.requests);

function usesIn({ path, fileIndex }: ParsedFile, evaluator: Evaluator): Use[] {
  return fileIndex.calls.flatMap(({ node, scope }) => {
    const followed = evaluator.calleesOf(node, scope);
    const isFollowed = node.type === 'JSXOpeningElement' || showsMessages(followed);
    const callees = isFollowed ? followed : messageMethodNamed(calleeName(node));
    if (!showsMessages(callees)) return [];
    const { start, end } = node.loc!;
    return requestsOf(callees, evaluator.argumentsOf(node, scope)).map((request) => {
      // Report the line of the id's literal, unless that is a constant outside this call.
      const { line = start.line } = request.id;
      return { ...request, file: path, line: line < start.line || line > end.line ? start.line : line };
    });
  });
}

/** Finds the messages that a file asks for, and the values that it exports. `moduleOf` gives an import's exports. */
export function readModule(
  parsed: ParsedFile,
  moduleOf: (specifier: string) => PossibleValues,
): ModuleSummary {
  const { path: file, code, program, fileIndex } = parsed;
  const evaluator = new Evaluator(code, fileIndex.returns, moduleOf);
  const allUses = usesIn(parsed, evaluator);
  const uses = allUses.filter(({ isOfOtherLibrary }) => !isOfOtherLibrary);
  const libraryUses = allUses.filter(({ isOfOtherLibrary }) => isOfOtherLibrary);
  const dynamicUses = uses
    .filter(({ id }) => !id.isWhole)
    .map(({ id, line }) => ({ start: id.text, file, line }));
  let addsParser = false;
  const noteEscape = (values: PossibleValues, { loc }: Node): void => {
    addsParser ||= values.includes(PARSER);
    for (const value of values)
      for (const start of idPrefixesOf(value)) dynamicUses.push({ start, file, line: loc!.start.line });
  };
  for (const { node, scope } of fileIndex.escaping) noteEscape(evaluator.valuesOf(node, scope), node);

  const exports = new Map<string, PossibleValues>();
  for (const statement of program.body) {
    for (const [name, values] of exportsOf(statement, evaluator, fileIndex.moduleScope)) {
      // A module's own export wins over one from `export *`.
      if (statement.type !== 'ExportAllDeclaration' || !exports.has(name)) exports.set(name, values);
      // An export escapes, because a file that is not scanned may import it.
      noteEscape(values, statement);
    }
  }
  const catalogOptions = fileIndex.catalogOptions.map((option) => readCatalogOption(option, evaluator));
  return { exports: objectOf(exports, true), uses, libraryUses, dynamicUses, catalogOptions, addsParser };
}
