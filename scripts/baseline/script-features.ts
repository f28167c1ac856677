// The features that a built script uses. Without types, a method is known only by its name.
import { type ESTree, parseSync, Visitor } from 'vite';
import { isFeature, lacking, namesUnder, type Use } from './support.ts';

const GLOBAL_OBJECTS = new Set(['window', 'globalThis', 'self']);
const INSTANCES: Record<string, string> = {
  crypto: 'Crypto',
  document: 'Document',
  history: 'History',
  navigator: 'Navigator',
  performance: 'Performance',
};
/** The web's interfaces whose methods are looked for on any object, as all of JavaScript's own are. */
const EVERYDAY_INTERFACES =
  /^(Blob|Element|Event|Headers|HTML(Dialog|Form|Input|Select)?Element|Node|ReadableStream|Request|Response|URLSearchParams)$/;
const ITERATOR_SOURCES = new Set(['keys', 'values', 'entries', 'matchAll']);

/** By name, the methods that the baseline has on no object. */
function findNewMethods(): Map<string, string> {
  const owners = [
    ...namesUnder('javascript.builtins')
      .filter((name) => !/Disposable|Suppressed|Iterator|Temporal|Atomics/.test(name))
      .map((name) => `javascript.builtins.${name}`),
    ...namesUnder('api')
      .filter((name) => EVERYDAY_INTERFACES.test(name))
      .map((name) => `api.${name}`),
  ];
  const members = owners.flatMap((owner) =>
    namesUnder(owner).map((name): [string, string] => [name, `${owner}.${name}`]),
  );
  const old = new Set(members.filter(([, path]) => !lacking(path).length).map(([name]) => name));
  return new Map(members.filter(([name]) => !old.has(name)));
}

const newMethods = findNewMethods();

const globalNamed = (name: string): string | undefined =>
  [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`].find(isFeature);

/** `URL` of both `URL` and `globalThis.URL`. */
function nameOf(node: ESTree.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  const isOnGlobal =
    node.type === 'MemberExpression' && GLOBAL_OBJECTS.has(nameOf(node.object) ?? '');
  return isOnGlobal ? propertyOf(node) : undefined;
}

function propertyOf(node: ESTree.Node): string | undefined {
  return node.type === 'MemberExpression' && !node.computed ? node.property.name : undefined;
}

function memberFeature(node: ESTree.MemberExpression): string | undefined {
  const [owner, name] = [nameOf(node.object), propertyOf(node)];
  if (owner === undefined || name === undefined) return undefined;
  if (GLOBAL_OBJECTS.has(owner)) return globalNamed(name);
  return [
    `javascript.builtins.${owner}.${name}`,
    `api.${owner}.${name}_static`,
    `api.${INSTANCES[owner]}.${name}`,
    ...(/^[A-Z]/.test(owner) ? [`javascript.builtins.${owner}`, `api.${owner}`] : []),
  ].find(isFeature);
}

/** Such as the `map` of `set.values().map(…)`. */
function iteratorHelper({ object, ...member }: ESTree.MemberExpression): string | undefined {
  if (object.type !== 'CallExpression') return undefined;
  const source = propertyOf(object.callee) ?? '';
  const isIterator =
    ITERATOR_SOURCES.has(source) && (source === 'matchAll' || !object.arguments[0]);
  return isIterator && !member.computed
    ? `javascript.builtins.Iterator.${member.property.name}`
    : undefined;
}

function patternFeature(pattern: string, flags: string): string | undefined {
  if (flags.includes('v')) return 'javascript.builtins.RegExp.unicodeSets';
  return /(?<!\\)\(\?[ims-]+:/.test(pattern)
    ? 'javascript.regular_expressions.modifier'
    : undefined;
}

function textOf(node: ESTree.Node | undefined): string {
  if (node?.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join('');
  return node?.type === 'Literal' ? String(node.value) : '';
}

/** Of JSX as it is compiled, `jsx('div', { popover: 'auto' })`. */
function markupFeatures([type, props]: ESTree.Node[]): string[] {
  const element = `html.elements.${textOf(type)}`;
  if (!isFeature(element) || props?.type !== 'ObjectExpression') return [];
  const attributes = props.properties.flatMap((each) =>
    each.type === 'Property' && each.key.type === 'Identifier' ? [each.key.name.toLowerCase()] : [],
  );
  const pathsOf = (name: string): string[] => [
    `${element}.${name}`,
    `html.global_attributes.${name}`,
  ];
  return [element, ...attributes.flatMap(pathsOf)];
}

export function scriptFeatures(code: string): Use[] {
  const uses: Use[] = [];
  const note = (feature: string | undefined, { start }: ESTree.Span): void => {
    if (feature !== undefined) uses.push({ feature, at: start });
  };
  function noteCall(node: ESTree.CallExpression | ESTree.NewExpression): void {
    const { callee } = node;
    if (callee.type === 'MemberExpression') {
      note(iteratorHelper(callee), node);
      if (!memberFeature(callee)) note(newMethods.get(propertyOf(callee) ?? ''), callee.property);
    }
    for (const feature of markupFeatures(node.arguments)) note(feature, node);
    if (callee.type === 'Identifier') note(globalNamed(callee.name), node);
    // The bundler turns a pattern that is too new into this call, which fails only when it runs.
    if (nameOf(callee) === 'RegExp') {
      note(patternFeature(textOf(node.arguments[0]), textOf(node.arguments[1])), node);
    }
  }

  const { program, errors } = parseSync('built.js', code);
  if (errors[0]) throw new Error(errors[0].message);
  new Visitor({
    CallExpression: noteCall,
    NewExpression: noteCall,
    MemberExpression: (node) => note(memberFeature(node), node),
    Literal(node) {
      if ('regex' in node) note(patternFeature(node.regex.pattern, node.regex.flags), node);
    },
    VariableDeclaration(node) {
      if (node.kind.endsWith('using')) note('javascript.statements.using', node);
    },
    ImportAttribute: (node) => note('javascript.statements.import.import_attributes', node),
  }).visit(program);
  return uses;
}
