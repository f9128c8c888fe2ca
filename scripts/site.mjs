// Builds the gallery into site/, as static files that work under any path.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { minify } from 'terser';
import { bareImportsIn, bundleDemoPackages, filesIn } from './demo-packages.mjs';
import { root } from './run.mjs';

/** Returns each package entry that the demos import, with the file that it is in. */
async function writePackages(folder) {
  const { files, entries } = await bundleDemoPackages([
    { renderChunk: (code) => minify(code, { module: true }) },
  ]);
  mkdirSync(folder, { recursive: true });
  for (const [name, code] of files) writeFileSync(join(folder, name), code);
  return [...entries].map(([specifier, name]) => [specifier, join(folder, name)]);
}

/** An import map leads to the bundles, so the scripts that the gallery shows are the ones that it runs. */
function addImportMap(page, bundles) {
  const addressOf = (file) => relative(dirname(page), file).replaceAll(sep, '/');
  const imports = Object.fromEntries(bundles.map(([specifier, file]) => [specifier, addressOf(file)]));
  const map = JSON.stringify({ imports }, null, 2).replace(/^/gm, '      ');
  const html = readFileSync(page, 'utf8');
  writeFileSync(
    page,
    html.replace(
      /<script type="module"|<\/head>/,
      (next) => `<script type="importmap">\n${map}\n    </script>\n    ${next}`,
    ),
  );
}

const redirect = `<!doctype html>
<html lang="en">
  <title>dnd-elements</title>
  <meta http-equiv="refresh" content="0; url=demo/" />
  <a href="demo/">The demos</a>
</html>
`;

export async function buildSite(site) {
  const demo = join(site, 'demo');
  cpSync(join(root, 'demo'), demo, { recursive: true });
  for (const script of ['dist/dnd-elements.min.js', 'dist/dnd-elements.all.min.js']) {
    cpSync(join(root, script), join(site, script));
  }
  cpSync(join(root, 'dist/locales'), join(site, 'dist/locales'), {
    recursive: true,
    filter: (path) => !path.endsWith('.ts'),
  });
  writeFileSync(join(site, 'index.html'), redirect);

  const bundles = await writePackages(join(site, 'packages'));
  for (const page of filesIn(demo, /\.html$/)) {
    // A page with a folder of its own may import from any script in it.
    const files = dirname(page) === demo ? [page] : filesIn(dirname(page), /\.(html|js)$/);
    const used = new Set(files.flatMap(bareImportsIn));
    if (used.size)
      addImportMap(
        page,
        bundles.filter(([specifier]) => used.has(specifier)),
      );
  }

  // Static hosts answer unknown addresses with this file, which lets the tracker's deep links load.
  cpSync(join(demo, 'tracker/index.html'), join(site, '404.html'));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const site = join(root, 'site');
  rmSync(site, { recursive: true, force: true });
  await buildSite(site);
  console.log('The gallery is in site/.');
}
