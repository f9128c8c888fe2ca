import { TooSlow } from './tab.mjs';

/** The runs of one contender on one board. */
export class Series {
  samples = [];
  faults = [];
  isTooSlow = false;
  #seconds = 0;

  constructor(scenario, contender, layout) {
    Object.assign(this, { scenario, contender, layout });
  }

  /** A peer that is no yardstick gets `patience` seconds a board, or the slowest would take all the time. */
  isSpent(patience) {
    const { kit, yardstick } = this.contender;
    return this.isTooSlow || (!kit && !yardstick && this.#seconds > patience);
  }

  async add(measure) {
    const start = performance.now();
    try {
      this.samples.push(await measure(this));
    } catch (error) {
      this.isTooSlow = error instanceof TooSlow;
      this.faults.push(error.message.split('\n')[0]);
    }
    this.#seconds += (performance.now() - start) / 1000;
  }

  sorted(figure) {
    return this.samples.map((sample) => sample[figure]).sort((a, b) => a - b);
  }

  /** `NaN` when no run counted. */
  median(figure) {
    const values = this.sorted(figure);
    const middle = (values.length - 1) / 2;
    return (values[Math.floor(middle)] + values[Math.ceil(middle)]) / 2;
  }
}

/** Takes one run of each series in turn, so that a slow spell of the machine falls on all alike. */
export async function interleave(allSeries, { runs, patience }, measure) {
  for (let round = 1; round <= runs; round++) {
    console.error(`${allSeries[0]?.scenario}: round ${round} of ${runs}`);
    for (const series of round % 2 ? allSeries : allSeries.toReversed()) {
      if (!series.isSpent(patience)) await series.add(measure);
    }
  }
}

export const findSeries = (allSeries, key, layoutName) =>
  allSeries.find(({ contender, layout }) => contender.key === key && layout.name === layoutName);

/** Series in groups that share a `contender` or a `layout`. */
export const groupSeries = (allSeries, by) =>
  [...new Set(allSeries.map((series) => series[by]))].map((each) =>
    allSeries.filter((series) => series[by] === each),
  );
