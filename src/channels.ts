import { channel } from './channels/channel.js';
import { portals } from './channels/portals.js';
import { addFeature } from './features/optional/index.js';

addFeature('channels', portals);
addFeature('channels', channel);
