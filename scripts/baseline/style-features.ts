// The features that a built style sheet relies on. What is inside `@supports` is not relied on.
import { type ChildNode, type Container, type Declaration, parse } from 'postcss';
import { namesUnder, type Use } from './support.ts';

const found = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, name]) => name ?? '');

/** MDN files a function under `css.types`, or under one of the types there. */
const TYPE_GROUPS = [
  'css.types',
  ...['basic-shape', 'color', 'easing-function', 'gradient', 'image'].map(
    (type) => `css.types.${type}`,
  ),
];

function functionFeatures(name: string): string[] {
  const group = TYPE_GROUPS.find((each) => namesUnder(each).includes(name));
  if (name === 'linear') return ['css.types.easing-function.linear-function'];
  return group ? [`${group}.${name}`] : [];
}

function declarationFeatures({ prop, value, parent }: Declaration): string[] {
  const bare = value.replaceAll(/"[^"]*"|'[^']*'|url\([^)]*\)|--[\w-]+|#\w+/g, '');
  const isDescriptor = parent?.type === 'atrule' && parent.name === 'font-face';
  const property = `css.${isDescriptor ? 'at-rules.font-face' : 'properties'}.${prop}`;
  return [
    property,
    ...found(bare, /([a-z][\w-]*)/g).map((keyword) => `${property}.${keyword}`),
    ...found(bare, /([a-z][\w-]*)\(/g).flatMap(functionFeatures),
    ...found(bare, /\d([a-z]+)\b/g).map((unit) => `css.types.length.${unit}`),
    ...found(bare, /(\w+)\(from /g).map((color) => `css.types.color.${color}.relative_syntax`),
    ...(prop === 'content' && bare.includes('/') ? [`${property}.alt_text`] : []),
  ];
}

function featuresOf(node: ChildNode): string[] {
  if (node.type === 'decl') return declarationFeatures(node);
  if (node.type === 'rule') {
    const isNested = node.parent?.type === 'rule';
    const names = [...found(node.selector, /:([a-z][\w-]*)/g), ...(isNested ? ['nesting'] : [])];
    return names.map((name) => `css.selectors.${name}`);
  }
  if (node.type !== 'atrule') return [];
  const rule = `css.at-rules.${node.name}`;
  const queries = found(node.params, /\(([a-z][\w-]*)/g).map((name) => `${rule}.${name}`);
  return [
    rule,
    ...queries,
    ...(node.params.includes('style(') ? [`${rule}.style_queries_for_custom_properties`] : []),
  ];
}

function usesIn({ nodes = [] }: Container): Use[] {
  return nodes.flatMap((node) => {
    if (node.type === 'atrule' && node.name === 'supports') return [];
    const at = node.source?.start?.offset ?? 0;
    const own = featuresOf(node).map((feature) => ({ feature, at }));
    return 'nodes' in node ? [...own, ...usesIn(node)] : own;
  });
}

export const styleFeatures = (css: string): Use[] => usesIn(parse(css));
