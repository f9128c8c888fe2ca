import { installPackages, run } from './run.mjs';

installPackages();
run('npm', ['run', '--silent', 'build']);

const { serveDemo } = await import('./demo-server.mjs');
const { origin } = await serveDemo(Number(process.env.PORT ?? 8000));
console.log(`\nThe demo is at ${origin}/demo/`);
