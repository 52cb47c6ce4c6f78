import { readFileSync } from 'node:fs';
import { decode } from '../../catalogs/support/decode.js';
import { causeOf } from '../../core/problems/report.js';
import { isObject } from '../../core/support/objects.js';
import { KNOWN_MODULES } from './known-modules.js';
import type { SourceProblem } from './problem.js';
import { type MessageUsage, type ModuleSummary, type ParsedFile, readModule } from './read-module.js';
import { findSourceFiles, importResolver } from './source-files.js';
import { indexFile } from './index-file.js';
import { parseSource } from './syntax-tree.js';
import { UNKNOWN } from './value.js';

/** What an app's source code does with messages. */
export interface Scan extends MessageUsage {
  readonly files: number;
  /** Every string literal in the source. Any of them may be the id that a dynamic use gets. */
  readonly strings: ReadonlySet<string>;
  /** The imports that resolve to none of the scanned files. */
  readonly packages: ReadonlySet<string>;
  /** The files that could not be read. */
  readonly problems: readonly SourceProblem[];
}

type Failure = Required<Pick<SourceProblem, 'code' | 'message' | 'line'>>;

function failureOf(error: unknown): Failure {
  if (error instanceof SyntaxError && 'loc' in error && isObject(error.loc)) {
    const cause = error.message.replace(/\.? \(\d+:\d+\)$/, '');
    return { code: 'syntax', message: `The file does not parse: ${cause}.`, line: Number(error.loc.line) };
  }
  if (error instanceof RangeError)
    return { code: 'limit', message: 'The file is too long or too deeply nested to read.', line: 1 };
  return { code: 'unreadable-file', message: `Cannot read the file: ${causeOf(error)}`, line: 1 };
}

/**
 * A syntax tree takes a hundred times the memory of its code. Once the waiting files hold this many characters, a
 * further file's tree is dropped, and the file is parsed again when its imports are done.
 */
const MAX_WAITING_CODE = 500_000;

interface ImportingFile extends ParsedFile {
  /** The paths of the imported files, by specifier. */
  readonly imports: ReadonlyMap<string, string>;
}

/** A file that cannot be evaluated until its imports have been. */
interface Waiting {
  readonly path: string;
  readonly waitsFor: Iterator<string>;
  readonly kept: ImportingFile | undefined;
  /** The length of this file's code, plus that of the files below it on the stack. */
  readonly waitingCode: number;
}

/** Evaluates each file after the files that it imports, and drops each syntax tree once its file is done. */
class Scanner {
  readonly modules = new Map<string, ModuleSummary>();
  readonly problems = new Map<string, SourceProblem>();
  readonly strings = new Set<string>();
  readonly packages = new Set<string>();
  /** The files that an import cycle forced to be evaluated before one of their imports. They get a second pass. */
  readonly inCycles = new Set<string>();
  readonly started = new Set<string>();

  constructor(private readonly resolve: ReturnType<typeof importResolver>) {}

  // Uses a stack of its own, because a chain of imports can be deeper than the call stack allows.
  read(path: string): void {
    const stack: Waiting[] = [];
    const push = (next: string): void => {
      const file = this.open(next);
      if (!file) return;
      const waitingCode = (stack.at(-1)?.waitingCode ?? 0) + file.code.length;
      const isKept = waitingCode <= MAX_WAITING_CODE || !file.imports.size;
      stack.push({
        path: next,
        waitsFor: file.imports.values(),
        kept: isKept ? file : undefined,
        waitingCode,
      });
    };
    push(path);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.waitsFor.next();
      if (next.done) {
        const file = stack.pop()!.kept ?? this.open(top.path);
        if (file) this.finish(file);
      } else if (!this.started.has(next.value)) push(next.value);
    }
  }

  private open(path: string): ImportingFile | undefined {
    this.started.add(path);
    let code = '';
    try {
      const decoded = decode(readFileSync(path));
      if ('cause' in decoded)
        return this.fail(path, { code: 'encoding', message: decoded.cause, line: decoded.line });
      code = decoded.text;
      const program = parseSource(code, path);
      const fileIndex = indexFile(program);
      for (const text of fileIndex.strings) this.strings.add(text);
      return { path, code, program, fileIndex, imports: this.importsOf(fileIndex.specifiers, path) };
    } catch (error) {
      // A file that does not parse still uses its ids. Splitting at quotes finds most of them.
      for (const word of code.split(/['"`]|\$\{/)) this.strings.add(word);
      return this.fail(path, failureOf(error));
    }
  }

  private importsOf(specifiers: Iterable<string>, path: string): Map<string, string> {
    const imports = new Map<string, string>();
    for (const specifier of specifiers) {
      const imported = this.resolve(specifier, path);
      if (imported) imports.set(specifier, imported);
      else this.packages.add(specifier);
    }
    return imports;
  }

  private finish(file: ImportingFile): void {
    const known = new Map(KNOWN_MODULES);
    for (const [specifier, imported] of file.imports) {
      const module = this.modules.get(imported);
      if (module) known.set(specifier, module.exports);
      else this.inCycles.add(file.path);
    }
    try {
      this.modules.set(
        file.path,
        readModule(file, (specifier) => known.get(specifier) ?? UNKNOWN),
      );
    } catch (error) {
      this.fail(file.path, failureOf(error));
    }
  }

  private fail(file: string, failure: Failure): undefined {
    this.problems.set(file, { ...failure, severity: 'error', file });
    const dynamicUses = [{ start: '', file, line: failure.line }];
    this.modules.set(file, {
      exports: UNKNOWN,
      uses: [],
      libraryUses: [],
      dynamicUses,
      catalogOptions: [],
      addsParser: false,
    });
  }
}

/** Scans the source files at or under some paths. An unreadable file becomes a problem, and the scan goes on. */
export function scanSources(roots: readonly string[]): Scan {
  const files = findSourceFiles(roots);
  const scanner = new Scanner(importResolver(files));
  for (const file of files) if (!scanner.started.has(file)) scanner.read(file);
  for (const file of scanner.inCycles) scanner.read(file);
  const modules = files.map((file) => scanner.modules.get(file)!);
  return {
    files: files.length,
    uses: modules.flatMap(({ uses }) => uses),
    libraryUses: modules.flatMap(({ libraryUses }) => libraryUses),
    dynamicUses: modules.flatMap(({ dynamicUses }) => dynamicUses),
    strings: scanner.strings,
    catalogOptions: modules.flatMap(({ catalogOptions }) => catalogOptions),
    addsParser: modules.some(({ addsParser }) => addsParser),
    packages: scanner.packages,
    problems: files.flatMap((file) => scanner.problems.get(file) ?? []),
  };
}
