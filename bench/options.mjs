import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders.mjs';
import { SCENARIOS } from './scenarios.mjs';

const ALL = Object.keys(SCENARIOS);
const USUAL = ALL.filter((name) => !SCENARIOS[name].onRequest);

const USAGE = `Usage: npm run bench -- [options]

  --contenders a,b  ${Object.keys(CONTENDERS).join(', ')}
  --scenarios a,b   ${USUAL.join(', ')}; and only on request, ${ALL.filter((name) => !USUAL.includes(name)).join(', ')}
  --sizes a,b       Cards in the long column, for the scenarios that have one
  --runs n          Runs for each median. Default: 5 for drag, 3 or 1 for the others
  --timeout n       Seconds after which a run is void. Default: 20
  --before file     Another build of dnd-elements.min.js, to run as the contender "before"
  --no-build        Use dist/ as it is
  --write           Write the figures and the chart of docs/performance.md
  --trace           Break one drag down by trace event, for each contender and board
                    chosen. Default: elements, on the boards of the drag scenario`;

function names(text, known) {
  const unknown = text?.split(',').find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(', ')}.`);
  return text && [...new Set(text.split(','))];
}

function whole(text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`"${text}" is not a whole number of at least ${least}.`);
}

function parse() {
  const { values } = parseArgs({
    options: {
      contenders: { type: 'string' },
      scenarios: { type: 'string' },
      sizes: { type: 'string' },
      runs: { type: 'string' },
      timeout: { type: 'string', default: '20' },
      before: { type: 'string' },
      'no-build': { type: 'boolean' },
      write: { type: 'boolean' },
      trace: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  if (values.contenders?.split(',').includes('before') && !values.before)
    throw new Error('The contender "before" needs --before.');
  if (values.write && (values.contenders || values.scenarios || values.sizes || values.trace))
    throw new Error('--write needs the whole benchmark.');
  return {
    contenders:
      names(values.contenders, Object.keys(CONTENDERS)) ?? (values.trace ? ['elements'] : undefined),
    scenarios: names(values.scenarios, ALL) ?? (values.trace ? ['drag'] : USUAL),
    // The drag passes over twelve cards.
    sizes: values.sizes?.split(',').map((size) => whole(size, 12)),
    runs: values.runs === undefined ? undefined : whole(values.runs, 1),
    timeout: whole(values.timeout, 1),
    before: values.before,
    build: !values['no-build'],
    write: values.write,
    trace: values.trace,
  };
}

export function readOptions() {
  try {
    return parse();
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
