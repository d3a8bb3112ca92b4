// Writes docs/api/, a file for each entry of the built package: its exports, and every type that
// they mention. With --check it fails if those files are stale. API Extractor would leave out the
// declarations that merge into Pothos's namespace, which are most of the builder.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './run.js';

const dist = join(root, 'dist');
const ENTRIES = {
  mosspole: 'builder/src/index.d.ts',
  data: 'data/src/index.d.ts',
  server: 'server/src/index.d.ts',
  testing: 'builder/src/testing/index.d.ts',
};

const files = Object.values(ENTRIES).map((file) => join(dist, file));
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const source = (file: string): ts.SourceFile => program.getSourceFile(join(dist, file))!;

/** The top-level statements of ours that declare a symbol. */
function statementsOf(symbol: ts.Symbol | undefined): ts.Node[] {
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target?.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      (node) =>
        node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(dist),
    );
}

const exportsOf = (file: string): ts.Symbol[] =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(source(file))!);

/** What another entry has reported is not repeated. */
const reported = new Set<ts.Node>();

function report(file: string, merged: readonly ts.Node[]): string {
  const exported = exportsOf(file);
  const found = new Set([...exported.flatMap(statementsOf), ...merged]);
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      for (const statement of statementsOf(checker.getSymbolAtLocation(node))) {
        // The plugin's class is named only so that Pothos can register it.
        if (!reported.has(statement) && node.text !== 'MosspolePlugin') found.add(statement);
      }
    }
    ts.forEachChild(node, visit);
  };
  for (const statement of found) visit(statement);
  for (const statement of found) reported.add(statement);

  const texts = [...found].map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, ''),
  );
  const names = exported.map(({ name }) => name).sort();
  return `Exports:\n${names.map((name) => `- ${name}\n`).join('')}\n${texts.sort().join('\n\n')}\n`;
}

const pothos = source('builder/src/global-types.d.ts').statements.filter(ts.isModuleDeclaration);
const folder = join(root, 'docs/api');
mkdirSync(folder, { recursive: true });
for (const name of ['data', 'mosspole', 'server', 'testing'] as const) {
  const text = report(ENTRIES[name], name === 'mosspole' ? pothos : []);
  const path = join(folder, `${name}.txt`);
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`docs/api/${name}.txt is stale. If the change is meant, run: pnpm report:api`);
    process.exitCode = 1;
  }
}
