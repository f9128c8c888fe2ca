// Lengths of time, which are stored as whole minutes.
const MINUTES_IN = { w: 5 * 8 * 60, d: 8 * 60, h: 60, m: 1 };
const LONGEST = 10_000 * MINUTES_IN.h;

const PART = /(\d*\.?\d+)\s*(w(?:eeks?)?|d(?:ays?)?|h(?:ours?|rs?)?|m(?:in(?:ute)?s?)?)[\s,]*/g;

/** Reads `1h 30m`, `1h30`, `1:30`, `1.5`, `90 min` or `2 days`. Anything else, and no time at all, is `undefined`. */
export function parseDuration(typed) {
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/(\d),(\d\d?)(?!\d)/g, '$1.$2')
    .replace(/^(\d+)\s*[:h]\s*([0-5]?\d)$/, '$1h $2m')
    .replace(/^[\d.]+$/, '$&h');
  if (text.replace(PART, '')) return undefined;
  const parts = [...text.matchAll(PART)].map(([, amount, unit]) => amount * MINUTES_IN[unit[0]]);
  const minutes = Math.round(parts.reduce((sum, part) => sum + part, 0));
  return minutes > 0 && minutes <= LONGEST ? minutes : undefined;
}

export function formatDuration(total) {
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  return [hours && `${hours}h`, minutes && `${minutes}m`].filter(Boolean).join(' ') || '0h';
}

export const loggedTime = ({ timeLog }) => timeLog.reduce((sum, { minutes }) => sum + minutes, 0);
