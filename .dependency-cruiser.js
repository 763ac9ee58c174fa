const PUBLIC_API = 'index\\.ts';

/** What each folder of src/lib may import, besides itself and `data`: its paths, and packages. */
const LAYERS = {
  data: {},
  platform: {},
  rules: {},
  definition: { paths: ['rules/'] },
  engine: { paths: ['rules/'] },
  dom: { paths: ['platform/', 'rules/', 'engine/'] },
  form: { paths: ['platform/', 'rules/', 'engine/', 'dom/'], packages: ['svelte'] },
  server: { paths: ['rules/', 'definition/', 'schema/posted'] },
  locales: { paths: ['rules/'] },
  'json-schema': { paths: ['rules/'], packages: ['@cfworker/json-schema'] },
  schema: { paths: ['rules/', 'definition/', 'json-schema/(description|node|read-value)'] },
  kit: {
    paths: [PUBLIC_API, 'platform/', 'plugins/'],
    packages: ['svelte', '@sveltejs/kit', '\\$app']
  },
  components: { paths: [PUBLIC_API, 'markup/', 'rules/infer/'], packages: ['svelte'] },
  plugins: { paths: [PUBLIC_API, 'platform/', 'markup/'], packages: ['svelte'] },
  markup: { paths: [PUBLIC_API, 'platform/'], packages: ['svelte'] },
  'schema-form': {
    paths: [PUBLIC_API, 'components/index\\.ts', 'json-schema/'],
    packages: ['svelte', '@cfworker/json-schema']
  },
  element: { paths: [PUBLIC_API, 'plugins/', 'locales/', 'markup/'], packages: ['svelte'] }
};

const layerRules = Object.entries(LAYERS).map(([layer, { paths = [], packages = [] }]) => ({
  name: `layer-${layer}`,
  comment: `The ${layer} layer may not import this. See ARCHITECTURE.md.`,
  from: { path: `^src/lib/${layer}/` },
  to: {
    pathNot: [
      ...[`${layer}/`, 'data/', ...paths].map((path) => `^src/lib/${path}`),
      ...['esm-env', '@standard-schema/spec', ...packages].map(
        (name) => `(^|node_modules/)${name}(/|$)`
      )
    ]
  }
}));

const rules = [
  ...layerRules,
  {
    name: 'unknown-layer',
    comment: 'Add this folder to LAYERS in .dependency-cruiser.js.',
    from: { path: `^src/lib/(?!(${Object.keys(LAYERS).join('|')})/)[^/]+/` },
    to: {}
  },
  {
    name: 'one-door',
    comment: 'From outside the engine, import engine/index.ts. See ARCHITECTURE.md.',
    from: { pathNot: '^src/lib/engine/' },
    to: { path: '^src/lib/engine/(?!index\\.ts$)' }
  },
  {
    name: 'no-circle',
    comment: 'Modules may not import each other in a circle, unless one takes only types.',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'type-import'] } }
  },
  {
    name: 'no-unresolved',
    comment: 'An import that cannot be followed would escape the other rules.',
    from: {},
    to: { path: '^\\.', couldNotResolve: true }
  }
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { doNotFollow: 'node_modules', tsPreCompilationDeps: true }
};
