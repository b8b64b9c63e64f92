/**
 * An ESLint rule: among the files and folders that share a parent, imports run one way, those of
 * types too. The import plugins see cycles of files alone, and two folders can need each other
 * with none. It is JavaScript because an editor's own Node runs it.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import typescript from 'typescript';

const SOURCE = /\.(ts|js|svelte)$/;
const SCRIPT = /(?<=<script\b.*>)[^]*?(?=<\/script>)/g;
/** One reading of the disk serves a whole run of the linter, yet an editor soon sees a change. */
const FRESH_MS = 10_000;

const graphs = new Map();

/** The two siblings that a relative import joins: those just below the folder that both share. */
function siblingsOf(file, specifier) {
  const [from, to] = [file, join(dirname(file), specifier)].map((path) => path.split(sep));
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;
  return [from, to].map((names) => names.slice(0, depth).join('/'));
}

function specifiersIn(path) {
  const text = readFileSync(path, 'utf8');
  const code = path.endsWith('.svelte') ? (text.match(SCRIPT) ?? []).join('\n') : text;
  return typescript.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
}

function sourcesUnder(root, folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : sourcesUnder(root, path);
    return SOURCE.test(path) ? [path] : [];
  });
}

/** For each file or folder, the siblings that it imports, and one file that does so. */
function readGraph(root, folders) {
  const graph = new Map();
  for (const file of folders.flatMap((folder) => sourcesUnder(root, folder))) {
    for (const specifier of specifiersIn(join(root, file))) {
      if (!specifier.startsWith('.')) continue;
      const [from, to] = siblingsOf(file, specifier);
      graph.set(from, (graph.get(from) ?? new Map()).set(to, file));
    }
  }
  return graph;
}

function graphOf(root, folders) {
  const key = [root, ...folders].join();
  if (!(graphs.get(key)?.expires > Date.now())) {
    graphs.set(key, { graph: readGraph(root, folders), expires: Date.now() + FRESH_MS });
  }
  return graphs.get(key).graph;
}

/** The files along a shortest chain of imports from one sibling to another, if there is one. */
function chainOf(graph, start, goal) {
  const chains = new Map([[start, []]]);
  for (const [from, chain] of chains) {
    for (const [to, file] of graph.get(from) ?? []) {
      if (!chains.has(to)) chains.set(to, [...chain, file]);
    }
  }
  return chains.get(goal);
}

export default {
  meta: {
    type: 'problem',
    schema: [
      {
        type: 'object',
        properties: { root: { type: 'string' }, folders: { type: 'array' } },
        required: ['root', 'folders'],
      },
    ],
    messages: {
      cycle:
        '{{to}} already depends on {{from}}, through {{chain}}. Move what both need below both.',
    },
  },
  create(context) {
    const [{ root, folders }] = context.options;
    const graph = graphOf(root, folders);
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const [from, to] = siblingsOf(relative(root, context.filename), source.value);
      const chain = chainOf(graph, to, from)?.join(', then ');
      if (chain) context.report({ node: source, messageId: 'cycle', data: { from, to, chain } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
