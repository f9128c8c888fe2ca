import { number, table } from './markdown.mjs';
import { playDrag } from './scenarios/drag.mjs';

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
const PHASES = { mount: 'Mount', pickUp: 'Pick-up', moves: 'All moves', drop: 'Drop', whole: 'Whole drag' };

/** The first pattern that matches an event's name gives its row. */
const KINDS = Object.entries({
  Script: /^(FunctionCall|RunMicrotasks|TimerFire|FireAnimationFrame|EvaluateScript|v8\.)/,
  'Event dispatch': /^EventDispatch$/,
  Style: /^(UpdateLayoutTree|RecalculateStyles|ParseAuthorStyleSheet)$/,
  Layout: /^Layout$/,
  'Pre-paint': /^PrePaint$/,
  Paint: /^Paint/,
  Layerize: /^(Layerize|UpdateLayer)$/,
  Commit: /^Commit$/,
  'Hit test': /^HitTest$/,
  Intersections: /Intersection/,
  'Garbage collection': /GC/,
  Other: /./,
});

/** The timed events of the thread that dispatched the most DOM events, each with its own thread time. */
function mainThreadEvents(events) {
  const thread = ({ pid, tid }) => `${pid}:${tid}`;
  const dispatches = new Map();
  for (const event of events.filter(({ name }) => name === 'EventDispatch')) {
    dispatches.set(thread(event), (dispatches.get(thread(event)) ?? 0) + 1);
  }
  const [[main]] = [...dispatches].sort((a, b) => b[1] - a[1]);
  const timed = events
    .filter((event) => event.ph === 'X' && thread(event) === main)
    .map(({ name, ts, dur, tdur = 0 }) => {
      const [kind] = KINDS.find(([, pattern]) => pattern.test(name));
      return { kind, start: ts, end: ts + dur, self: tdur };
    })
    .sort((a, b) => a.start - b.start || b.end - a.end);

  const open = [];
  for (const event of timed) {
    while (open.length && open.at(-1).end <= event.start) open.pop();
    if (open.length) open.at(-1).self -= event.self;
    open.push(event);
  }
  return timed;
}

/** A table of where one drag's thread time went. */
export async function traceDrag(tab, layout, title) {
  const { result, events: recorded } = await tab.record(CATEGORIES, () => playDrag(tab, layout));
  const { phases } = result;
  const events = mainThreadEvents(recorded);

  // Readings and trace events share a clock, in seconds and in microseconds.
  const byPhase = Object.keys(PHASES).map((phase) => {
    const [from, to] = phases[phase].map(({ Timestamp }) => Timestamp * 1e6);
    return events.filter(({ start }) => start >= from && start < to);
  });
  const time = (some) => number(some.reduce((sum, { self }) => sum + self, 0) / 1000, 1);
  const cell = (some) => (some.length ? `${time(some)} (${some.length})` : '');
  const rows = KINDS.map(([kind]) => [
    kind,
    ...byPhase.map((some) => cell(some.filter((event) => event.kind === kind))),
  ]);
  return table(
    title,
    ['Own ms (events)', ...Object.values(PHASES)],
    [...rows, ['Total', ...byPhase.map(time)]],
  );
}
