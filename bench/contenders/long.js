import { markup as elements } from './elements.js';

export const markup = { ...elements, zoneExtras: { long: '' } };
