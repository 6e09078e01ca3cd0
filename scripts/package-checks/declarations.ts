// Under `"declaration": true`, an app that exports what it got from us compiles only if its import can name that type.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { EntryPoint } from './loading.ts';

const OPTIONS = { module: 'node16', target: 'es2022', strict: true, declaration: true, types: ['node'] };
const OURS = /\/node_modules\/@?partwise\//;

const SPEC_WITH_HOOKS = `export const spec = {
  files: { photo: { required: true, transform: (source, file, context) => source } },
  storage: api.diskStorage({ directory: 'uploads' }),
  filter: (file, context) => file.headers.x === context.fields.x,
  onProgress: (progress, context) => {},
  validate: (form, context) => {},
} satisfies api.FormSpec;
export const defined = api.defineForm({
  files: { photo: { required: true } },
  storage: api.streamStorage({ put: async (body, file, context) => ({ key: file.name }) }),
  beforeFiles: (fields, context) => {},
  validate: (form, context) => {},
});
export const contents = ({ fields, files }: api.Form<typeof spec>) => ({ fields, files, ...files.photo });`;

/** An app hands these on, and calls none of their methods. */
const OPAQUE = ['Storage', 'ReadableStorage', 'Protocol', 'ChunkStore'];

/** Whether a type is one that the app is shown, or one that it gives. */
type Side = 'shown' | 'given';

interface PublicFunction {
  /** Such as `.diskStorage`, or nothing for a module that is itself a function. */
  path: string;
  signature: ts.Signature;
}

const isOurs = (node: ts.Node) => OURS.test(node.getSourceFile().fileName);

class Exports {
  readonly #checker: ts.TypeChecker;
  readonly #module: ts.Symbol;

  constructor(checker: ts.TypeChecker, module: ts.Symbol) {
    this.#checker = checker;
    this.#module = module;
  }

  /** Exported functions, and those that hang on them, as on `multer`. */
  functions(symbol = this.#module, path = ''): PublicFunction[] {
    const type = this.#checker.getTypeOfSymbol(this.#resolve(symbol));
    const signatures = type.getCallSignatures();
    const own = signatures.map((signature) => ({ path, signature }));
    if (path !== '' && (path !== '.default' || signatures.length === 0)) return own;
    return [...own, ...type.getProperties().flatMap((member) => this.functions(member, `${path}.${member.name}`))];
  }

  /**
   * Our types that this module does not export, and that show at any depth in a result or in the arguments of a hook.
   * The latter are part of the type of an app's spec.
   */
  unnamedIn({ declaration }: ts.Signature): string[] {
    const shown = new Set<ts.Symbol>();
    const seen = { shown: new Set<ts.Node>(), given: new Set<ts.Node>() };
    const follow = (name: ts.Node, side: Side, isNamed: boolean): void => {
      const found = this.#checker.getSymbolAtLocation(name);
      if (!found) return;
      const symbol = this.#resolve(found);
      // A framework's type is not ours, though we add to it.
      if (!symbol.declarations?.every(isOurs)) return;
      for (const node of symbol.declarations) {
        if (ts.isTypeParameterDeclaration(node)) continue;
        if (isNamed && this.#needsName(symbol, node)) shown.add(symbol);
        if (!OPAQUE.includes(symbol.name)) visit(node, side);
      }
    };
    const visit = (node: ts.Node | undefined, side: Side): void => {
      if (!node || seen[side].has(node) || ts.isTypeParameterDeclaration(node)) return;
      // An SDK's client, by shape, is not a set of hooks.
      if (ts.isPropertySignature(node) && node.name.getText() === 'client') return;
      seen[side].add(node);
      if (ts.isTypeReferenceNode(node)) follow(node.typeName, side, side === 'shown');
      if (ts.isExpressionWithTypeArguments(node)) follow(node.expression, side, false);
      if (ts.isParameter(node)) visit(side === 'given' ? node.type : undefined, 'shown');
      else if (ts.isConditionalTypeNode(node))
        for (const branch of [node.trueType, node.falseType]) visit(branch, side);
      else ts.forEachChild(node, (child) => visit(child, side));
    };
    const { type, parameters, typeParameters = [] } = declaration as ts.SignatureDeclaration;
    visit(type, 'shown');
    for (const parameter of parameters) visit(parameter.type, 'given');
    for (const { constraint } of typeParameters) visit(constraint, 'given');
    const exported = this.#exportsOf(this.#module);
    return [...shown].filter((symbol) => !exported.has(symbol)).map(({ name }) => name);
  }

  /** A global has its name anywhere. The compiler spells an alias out, unless the file that declares it exports it. */
  #needsName(symbol: ts.Symbol, node: ts.Node): boolean {
    if (ts.findAncestor(node, ({ flags }) => (flags & ts.NodeFlags.GlobalAugmentation) !== 0)) return false;
    const file = this.#checker.getSymbolAtLocation(node.getSourceFile());
    return !ts.isTypeAliasDeclaration(node) || (file !== undefined && this.#exportsOf(file).has(symbol));
  }

  #exportsOf(module: ts.Symbol, found = new Set<ts.Symbol>()): Set<ts.Symbol> {
    for (const symbol of this.#checker.getExportsOfModule(this.#resolve(module)).map((each) => this.#resolve(each))) {
      if (found.has(symbol)) continue;
      found.add(symbol);
      if (symbol.flags & ts.SymbolFlags.Module) this.#exportsOf(symbol, found);
    }
    return found;
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }
}

/** Finds every public function, checks the types in its result, and compiles a module that exports one such result. */
export function checkDeclarations(project: string, entryPoints: EntryPoint[]): void {
  const { options } = ts.convertCompilerOptionsFromJson(OPTIONS, project);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
  const modules = entryPoints
    .filter(({ id }) => !id.includes('/'))
    .flatMap(({ specifier }, index) => [
      { specifier, path: join(project, `exports-${index}.mts`), head: `import * as api from '${specifier}';` },
      { specifier, path: join(project, `exports-${index}.cts`), head: `import api = require('${specifier}');` },
    ]);
  const rootNames = modules.map(({ path }) => path);
  for (const { path, head } of modules) writeFileSync(path, `${head}\napi;`);
  const imports = ts.createProgram({ rootNames, options, host });
  const checker = imports.getTypeChecker();

  const faults = new Set<string>();
  for (const { specifier, path, head } of modules) {
    const { expression } = (imports.getSourceFile(path) as ts.SourceFile).statements[1] as ts.ExpressionStatement;
    const exports = new Exports(checker, checker.getSymbolAtLocation(expression) as ts.Symbol);
    const functions = exports.functions();
    if (functions.length === 0) faults.add(`${specifier} seems to have no function`);
    for (const name of functions.flatMap(({ signature }) => exports.unnamedIn(signature))) {
      faults.add(`${specifier} does not export the type ${name}`);
    }
    const results = functions.map(({ path, signature }, index) => {
      return `export const result${index} = api${path}(${signature.parameters.map(() => 'null as any')});`;
    });
    const specs = functions.some(({ path }) => path === '.openApiBody') ? [SPEC_WITH_HOOKS] : [];
    writeFileSync(path, [head, ...results, ...specs].join('\n'));
  }

  const getSourceFile: typeof host.getSourceFile = (name, ...rest) =>
    rootNames.includes(name) ? host.getSourceFile(name, ...rest) : imports.getSourceFile(name);
  const program = ts.createProgram({ rootNames, options, host: { ...host, getSourceFile } });
  for (const name of rootNames) {
    const diagnostics = program.getDeclarationDiagnostics(program.getSourceFile(name));
    if (diagnostics.length > 0) faults.add(ts.formatDiagnostics(diagnostics, host).trim());
  }
  if (faults.size > 0) throw new Error([...faults].join('\n'));
}
