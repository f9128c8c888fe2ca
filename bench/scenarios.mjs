import { readdirSync } from 'node:fs';

const names = readdirSync(new URL('scenarios', import.meta.url)).map((file) => file.replace(/\.mjs$/, ''));

/**
 * Each file in `scenarios/` exports one:
 *
 * - `keys`, `layouts` and `runs`: its contenders, its boards, and how often each pair is measured.
 * - `measure(tab, layout)` returns the figures of one run, and `report(allSeries)` a table.
 * - Optionally `targets` (see `targets.mjs`), `layoutFor(size)` for `--sizes`, a `timeout`, the browser's `flags`,
 *   and `onRequest`, which leaves it out unless it is named.
 */
export const SCENARIOS = Object.fromEntries(
  await Promise.all(names.map(async (name) => [name, (await import(`./scenarios/${name}.mjs`)).default])),
);
