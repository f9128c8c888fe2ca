import { ZONE_PAIRS } from '../layouts.mjs';
import { medianTable } from '../report.mjs';
import { DRAG_COLUMNS, measureDrag } from './drag.mjs';

export default {
  keys: ['floor', 'elements', 'pragmatic'],
  layouts: ZONE_PAIRS.flat(),
  runs: 3,
  onRequest: true,
  measure: measureDrag,
  report: medianTable('Many zones', DRAG_COLUMNS),
};
