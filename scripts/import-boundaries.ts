// An oxlint plugin that keeps imports short and running downward. It judges the resolved path, so a
// new feature folder is guarded without any change here.
import path from 'node:path';
import manifest from '../package.json' with { type: 'json' };

const root = path.resolve(import.meta.dirname, '..');

/** Such as `{ prefix: '#client/', folder: '<root>/src/client/' }`. */
const shortNames = Object.entries(manifest.imports).map(([name, target]) => ({
  prefix: name.replace('*', ''),
  folder: path.join(root, target.replace('*', '')),
}));

/** What each part may import besides itself. Parts that are not listed (tests, tools) are free. */
const allowedParts: Record<string, readonly string[]> = {
  'src/app': ['src/features', 'src/staff', 'src/wallet', 'src/chain', 'src/ui', 'src/client'],
  'src/features': ['src/staff', 'src/wallet', 'src/chain', 'src/ui', 'src/client'],
  'src/staff': ['src/wallet', 'src/chain', 'src/ui', 'src/client'],
  'src/wallet': ['src/chain', 'src/ui', 'src/client'],
  'src/chain': ['src/ui', 'src/client'],
  'src/ui': [],
  'src/client': [],
  sandbox: ['services/listen.ts'],
  services: ['src/client'],
  cli: ['src/client', 'services', 'sandbox'],
};

const stellarPackages = /^@stellar\//;
const forbiddenPackages: Record<string, RegExp> = {
  'src/app': stellarPackages,
  'src/features': stellarPackages,
  'src/staff': stellarPackages,
  'src/ui': stellarPackages,
  'src/client': /^(react|@tanstack\/|node:)/,
  services: stellarPackages,
  cli: stellarPackages,
};

function locate(file: string): { part: string; feature: string | undefined } {
  const [top = '', layer, feature] = path.relative(root, file).split(path.sep);
  const part = top === 'src' ? `src/${layer}` : top;
  return { part, feature: part === 'src/features' ? feature : undefined };
}

/** The file that `specifier` names, or undefined for a package. */
function resolve(importer: string, specifier: string): string | undefined {
  if (specifier.startsWith('.')) return path.resolve(path.dirname(importer), specifier);
  const short = shortNames.find(({ prefix }) => specifier.startsWith(prefix));
  return short && path.join(short.folder, specifier.slice(short.prefix.length));
}

/** A relative path is for neighbours: it stays in its part, and climbs one folder at most. */
function findLongPath(importer: string, specifier: string): string | undefined {
  const target = resolve(importer, specifier);
  if (!target || !specifier.startsWith('.')) return undefined;
  const isNear = locate(importer).part === locate(target).part && !specifier.startsWith('../../');
  const short = shortNames.find(({ folder }) => target.startsWith(folder));
  if (isNear || !short) return undefined;
  const rest = path.relative(short.folder, target).replaceAll(path.sep, '/');
  return `Import this as ${short.prefix}${rest}.`;
}

function findWrongDirection(importer: string, specifier: string): string | undefined {
  const from = locate(importer);
  const allowed = allowedParts[from.part];
  if (!allowed || /\.test\.tsx?$/.test(importer)) return undefined;
  const target = resolve(importer, specifier);
  if (!target) {
    const isForbidden = forbiddenPackages[from.part]?.test(specifier);
    return isForbidden ? `${from.part} may not import ${specifier}.` : undefined;
  }
  if (allowed.some((file) => path.join(root, file) === target)) return undefined;
  const to = locate(target);
  if (to.part === from.part) {
    return to.feature === from.feature ? undefined : 'Features may not import each other.';
  }
  if (to.part === 'package.json' || allowed.includes(to.part)) return undefined;
  return `${from.part} may not import from ${to.part}.`;
}

export function findViolation(importer: string, specifier: string): string | undefined {
  return findWrongDirection(importer, specifier) ?? findLongPath(importer, specifier);
}

interface ImportingNode {
  source?: { value?: unknown } | null;
}

interface RuleContext {
  filename: string;
  report(problem: { node: ImportingNode; message: string }): void;
}

export default {
  meta: { name: 'conviction' },
  rules: {
    'import-boundaries': {
      create(context: RuleContext) {
        const check = (node: ImportingNode): void => {
          const specifier = node.source?.value;
          if (typeof specifier !== 'string') return;
          const message = findViolation(context.filename, specifier);
          if (message) context.report({ node, message });
        };
        return {
          ImportDeclaration: check,
          ImportExpression: check,
          ExportAllDeclaration: check,
          ExportNamedDeclaration: check,
        };
      },
    },
  },
};
