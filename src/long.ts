import { longZones } from './board/slotting.js';
import { addFeature } from './features/optional/index.js';
import { long } from './features/long/index.js';
import { LongZone } from './features/long/long-zone.js';

longZones.slot = (zone, slot) => new LongZone(zone, slot);
addFeature('long', long);
