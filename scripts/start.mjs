import { buildIfStale } from './build.mjs';
import { installPackages } from './run.mjs';

installPackages();
if (!(await buildIfStale())) process.exit(1);

const { serveDemo } = await import('./demo-server.mjs');
const { origin } = await serveDemo({ port: Number(process.env.PORT ?? 8000) });
console.log(`\nThe demo is at ${origin}/demo/`);
