// What src/lib declares, as TypeScript sees it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const LIB = resolve('src/lib');
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.keys(exports)
  .filter((entry) => !entry.endsWith('.json'))
  .map((entry) => resolve(LIB, entry, 'index.ts'));

const options = {
  strict: true,
  types: [],
  target: ts.ScriptTarget.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler
};

// TypeScript looks for `./Name.svelte` in Name.svelte.ts. It gets the script, with its props as default.
const host = ts.createCompilerHost(options);
const componentOf = (file) => /^(.*\/[A-Z]\w*\.svelte)\.ts$/.exec(file)?.[1];
host.fileExists = (file) => ts.sys.fileExists(componentOf(file) ?? file);
host.readFile = (file) => {
  const component = componentOf(file);
  if (!component) return ts.sys.readFile(file);
  const [, script] =
    /^<script lang="ts".*>$([^]*?)^<\/script>/m.exec(ts.sys.readFile(component)) ?? [];
  return `${script}\nexport default Props;`;
};

const program = ts.createProgram(ENTRIES, options, host);
const checker = program.getTypeChecker();

const exported = ENTRIES.flatMap((entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
).map((alias) => ({ name: alias.name, symbol: checker.getAliasedSymbol(alias) }));

/** Leaves out what is inherited from HTML or Svelte, what is private, and the events' handlers. */
const isOurs = ({ name, declarations = [] }) =>
  /^(?!onform)[a-z]/.test(name) &&
  (!declarations.length || declarations.some((at) => at.getSourceFile().fileName.startsWith(LIB)));

function membersOfType(type) {
  const constraint = checker.getBaseConstraintOfType(type) ?? type;
  return (constraint.isUnion() ? constraint.types : [constraint])
    .flatMap((part) => checker.getPropertiesOfType(part))
    .filter(isOurs)
    .map(({ name }) => name);
}

const declaredType = (name) =>
  checker.getDeclaredTypeOfSymbol(exported.find((entry) => entry.name === name).symbol);

/** The members of a function's last parameter. */
function optionsOf(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const last = (type.getCallSignatures()[0] ?? type.getConstructSignatures()[0])?.parameters.at(-1);
  return last ? membersOfType(checker.getTypeOfSymbol(last)) : [];
}

/** The name of every export, of every entry. */
export const exportNames = exported.map(({ name }) => name);

/** The names of the components. */
export const componentNames = exported
  .filter(({ symbol }) => symbol.name === 'Props')
  .map(({ name }) => name);

/** The members of an exported type, or the props of a component. */
export const membersOf = (name) => membersOfType(declaredType(name));

/** Each function that is exported, or that a form has, with the options that it takes. */
export const functionOptions = [
  ...exported.map(({ symbol }) => symbol),
  ...checker.getPropertiesOfType(declaredType('Form'))
].map((symbol) => [symbol.name, optionsOf(symbol)]);
