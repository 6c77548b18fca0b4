import { basename, join } from 'node:path';
import ts from 'typescript';
import tsupConfig from '../../tsup.config.js';
import { type Example, root } from './extract.js';

/** The source file of each entry point, from the repository's root. */
export const entryPoints = (tsupConfig as { entry: string[] }).entry;

const importName = (entry: string) =>
  basename(entry) === 'index.ts' ? 'microstrip-mom' : `microstrip-mom/${basename(entry, '.ts')}`;

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  paths: Object.fromEntries(entryPoints.map((entry) => [importName(entry), [join(root, entry)]])),
};

const pathOf = ({ file }: Example) => join(root, '.examples', file);

/** One strict program of the entry points and some examples, as written. */
export function createProgram(examples: Example[]): ts.Program {
  const texts = new Map(examples.map((example) => [pathOf(example), example.code]));
  // The project has no Node typings, so what an example imports from Node goes unchecked.
  texts.set(join(root, '.examples', 'node.d.ts'), "declare module 'node:*';");
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(join(path)) ?? ts.sys.readFile(path);
  return ts.createProgram([...entryPoints.map((entry) => join(root, entry)), ...texts.keys()], options, host);
}

export function typeErrors(program: ts.Program, example: Example): string[] {
  const source = sourceFile(program, pathOf(example));
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}

/** Each export of an entry point, with the summary and the tags of its TSDoc. */
export function documentedExports(program: ts.Program, entry: string) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(sourceFile(program, join(root, entry)));
  if (!module) throw new Error(`${entry} exports nothing.`);
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const tags = symbol.getJsDocTags(checker).map(({ name, text }) => [name, ts.displayPartsToString(text)]);
    return {
      name: exported.name,
      isValue: Boolean(symbol.flags & ts.SymbolFlags.Value),
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags: Object.fromEntries(tags) as Record<string, string | undefined>,
    };
  });
}

function sourceFile(program: ts.Program, path: string): ts.SourceFile {
  const source = program.getSourceFile(path);
  if (!source) throw new Error(`${path} could not be read.`);
  return source;
}
