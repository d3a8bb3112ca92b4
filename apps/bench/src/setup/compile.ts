import { readFile, rm, symlink } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { BENCH, DIST, ROOT } from '../paths.js';

const SOURCES = ['builder', 'data', 'schema', 'server']
  .map((name) => `packages/${name}`)
  .concat('apps/api', 'apps/bench');

/** Compiles the API and the peers. As in the installed package, each module stays a file. */
export async function compile(): Promise<void> {
  await rm(DIST, { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: SOURCES.map((folder) => `${folder}/src/**/*.ts`),
    outbase: ROOT,
    outdir: DIST,
    format: 'esm',
    platform: 'node',
    target: 'es2023',
    // Plugins see imports only when bundling. Ours leaves every one of them out.
    bundle: true,
    treeShaking: false,
    plugins: [await relativeAliases()],
  });
  // Mosspole gets its own versions of the libraries that the peers also use.
  await symlink(join(ROOT, 'node_modules'), join(DIST, 'node_modules'));
  await symlink(join(BENCH, 'node_modules'), join(DIST, 'apps/bench/src/peers/node_modules'));
}

async function relativeAliases(): Promise<Plugin> {
  const { compilerOptions } = JSON.parse(await readFile(join(ROOT, 'tsconfig.json'), 'utf8')) as {
    compilerOptions: { paths: Record<string, [string]> };
  };
  return {
    name: 'relative-aliases',
    setup(compiler) {
      compiler.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
        if (kind === 'entry-point') return undefined;
        const target = compilerOptions.paths[path]?.[0].replace(/\.ts$/, '.js');
        const local = target && `./${relative(dirname(importer), join(ROOT, target))}`;
        return { path: local ?? path, external: true };
      });
    },
  };
}
