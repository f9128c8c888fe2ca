import { IS_FULL } from '../dom/edition.js';
import * as flat from '../lists/apply-drop.js';
import { applyAnyDrop, revertAnyDrop } from '../lists/tree-drop.js';

/** Returns new lists with a drop's move, copy or swap applied. A tree's data may be flat or nested. */
export const applyDrop = (IS_FULL ? applyAnyDrop : flat.applyDrop) as typeof applyAnyDrop;

/** Returns new lists with a drop undone, bringing back what `applyDrop` removed for it. */
export const revertDrop = (IS_FULL ? revertAnyDrop : flat.revertDrop) as typeof revertAnyDrop;
