// Finds, from the built type declarations, everything public that takes an object of options, and its keys.
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../../scripts/packages.mjs';

const files = entryPoints.filter(({ isPublic }) => isPublic).map(({ owner, types }) => join(owner.folder, types));
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], lib: ['lib.es2023.d.ts'] });
const checker = program.getTypeChecker();

/** The keys of a parameter that is a record of settings. Arrays, callbacks, instances, signals and spectra have none. */
function keysOf(parameter: ts.Symbol): string[] {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || type.getNumberIndexType()) return [];
  const properties = type.getProperties();
  if (properties.some(({ flags }) => flags & ts.SymbolFlags.Method)) return [];
  const keys = properties.map(({ name }) => name);
  return ['re,im', 'frequencies,power'].includes(keys.join()) ? [] : keys;
}

function signaturesOf(symbol: ts.Symbol): ts.Signature[] {
  const type = checker.getTypeOfSymbol(symbol);
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

/** The option keys of each function, constructor and method. A method is named `Type.method`. */
export const declaredKeys = new Map<string, string[]>();

function record(name: string, symbol: ts.Symbol): void {
  const keys = signaturesOf(symbol).flatMap(({ parameters }) => parameters.flatMap(keysOf));
  if (keys.length > 0) declaredKeys.set(name, [...new Set(keys)]);
}

for (const file of files) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    record(exported.name, symbol);
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) continue;
    for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties())
      record(`${exported.name}.${member.name}`, member);
  }
}
