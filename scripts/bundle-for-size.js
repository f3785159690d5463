// Makes the files that size-limit weighs: for each export, what a production build of a page that
// uses only that export loads up front. React is left out, and lazy chunks go to a folder of their own.
import { join } from 'node:path';
import { build } from 'vite';
import { root } from './root.js';

/** All of core but for the few lines that load the rest. */
const ENGINE = /core\/dist\/esm\/(?!features\/|page\/(backdrop-style|if-available|when-idle))/;

/** Each export, after its entry if that is not the main one, and the code that it must not pull in. */
const EXCLUDED = {
  TriangleBackground:
    /delaunator@|image|\/shape\/|lettering|webgl|expanding-card|terrain|landscape|network|presets|mediabunny/,
  TessellatedGrid: /delaunator|colorbrewer|palette-table|image|webgl/,
  TriangleTerrain: /delaunator|colorings|image|webgl/,
  TriangleNetwork: /delaunator|image|webgl/,
  TriangleShape: /lettering|webgl|terrain/,
  TriangleText: /webgl|terrain/,
  'lazy-TriangleBackground': ENGINE,
  'lazy-TriangleImage': ENGINE,
  useAnimationFrame: /core\/dist\/esm\/(color|mesh|patterns|render)/,
};

for (const [name, excluded] of Object.entries(EXCLUDED)) {
  const [exported, entry = 'index'] = name.split('-').reverse();
  const result = await build({
    configFile: false,
    root,
    logLevel: 'warn',
    plugins: [
      {
        name: 'page',
        resolveId: (id) => (id === 'page' ? id : undefined),
        load: (id) =>
          id === 'page'
            ? `import { ${exported} } from '/packages/react/dist/esm/${entry}.js'; console.log(${exported});`
            : undefined,
      },
    ],
    build: {
      outDir: join(root, 'node_modules/.cache/size', name),
      // Library mode leaves out Vite's own preloading helper, which an app has once whatever it imports.
      lib: { entry: 'page', formats: ['es'] },
      rolldownOptions: {
        input: 'page',
        external: [/^react($|\/)/],
        preserveEntrySignatures: false,
        output: {
          entryFileNames: 'page.js',
          chunkFileNames: 'lazy/[name].js',
          minify: true,
          comments: false,
        },
        onwarn(warning, warn) {
          if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
        },
      },
    },
  });

  const page = Array.isArray(result) ? result[0].output[0] : undefined;
  if (!page) throw new Error(`The build of ${name} gave no output.`);
  const unweighed = page.imports.filter((file) => file.startsWith('lazy/'));
  const strays = Object.keys(page.modules).filter(
    (id) => page.modules[id].renderedLength && excluded.test(id.slice(root.length)),
  );
  if (unweighed.length + strays.length)
    throw new Error(`${name} must not load ${[...unweighed, ...strays].join(', ')} up front.`);
}
