import { list } from '../layouts.mjs';
import { medianTable } from '../report.mjs';
import { DRAG_COLUMNS, measureDrag } from './drag.mjs';

export default {
  keys: ['virtual'],
  layouts: [list(1000), list(100_000)],
  layoutFor: list,
  runs: 3,
  onRequest: true,
  measure: measureDrag,
  report: medianTable('Virtual list', DRAG_COLUMNS),
};
