import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders.mjs';

const SCENARIOS = ['drag', 'zones', 'virtual', 'idle', 'leak'];

const USAGE = `Usage: npm run bench -- [options]

  --contenders a,b  ${Object.keys(CONTENDERS).join(', ')}
  --scenarios a,b   ${SCENARIOS.join(', ')}
  --sizes a,b       Cards in the long column. Default: 100,1000,10000
  --runs n          Runs for each median. Default: 5 for drag, 3 for the others
  --timeout n       Seconds after which a run is void. Default: 20
  --before file     Another build of dnd-elements.min.js, to run as the contender "before"
  --no-build        Use dist/ as it is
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
      sizes: { type: 'string', default: '100,1000,10000' },
      runs: { type: 'string' },
      timeout: { type: 'string', default: '20' },
      before: { type: 'string' },
      'no-build': { type: 'boolean' },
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
  return {
    contenders:
      names(values.contenders, Object.keys(CONTENDERS)) ?? (values.trace ? ['elements'] : undefined),
    scenarios: names(values.scenarios, SCENARIOS) ?? (values.trace ? ['drag'] : SCENARIOS),
    // The drag passes over twelve cards.
    sizes: values.sizes.split(',').map((size) => whole(size, 12)),
    runs: values.runs === undefined ? undefined : whole(values.runs, 1),
    timeout: whole(values.timeout, 1),
    before: values.before,
    build: !values['no-build'],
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
