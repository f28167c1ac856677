// An oxlint plugin that keeps imports running downward. It judges the resolved path, so a new
// feature folder is guarded without any change here.
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

/** What each part may import besides itself. Parts that are not listed (tests, tools) are free. */
const allowedParts: Record<string, readonly string[]> = {
  'src/app': ['src/features', 'src/wallet', 'src/chain', 'src/ui', 'src/client'],
  'src/features': ['src/wallet', 'src/chain', 'src/ui', 'src/client'],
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

export function findViolation(importer: string, specifier: string): string | undefined {
  const from = locate(importer);
  const allowed = allowedParts[from.part];
  if (!allowed || /\.test\.tsx?$/.test(importer)) return undefined;
  if (!specifier.startsWith('.')) {
    const isForbidden = forbiddenPackages[from.part]?.test(specifier);
    return isForbidden ? `${from.part} may not import ${specifier}.` : undefined;
  }
  const target = path.resolve(path.dirname(importer), specifier);
  if (allowed.some((file) => path.join(root, file) === target)) return undefined;
  const to = locate(target);
  if (to.part === from.part) {
    return to.feature === from.feature ? undefined : 'Features may not import each other.';
  }
  if (to.part === 'package.json' || allowed.includes(to.part)) return undefined;
  return `${from.part} may not import from ${to.part}.`;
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
