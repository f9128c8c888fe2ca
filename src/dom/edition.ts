/**
 * False in `dnd-elements.min.js` alone, where the build drops what this guards. That keeps what few pages need out
 * of the smallest script. The README lists it all. A plain `true` would be folded away before that script is built.
 */
export const IS_FULL = Boolean(true);
