// Takes the place of Lit's css-tag.js in the smallest script. The four elements make their own sheets from `cssText`
// (src/dom/view.ts), so they use none of its caching, nor its support for browsers without adopted sheets.

export const unsafeCSS = (cssText) => ({ cssText, _$cssResult$: true });

export const css = (strings, ...values) =>
  unsafeCSS(
    strings.reduce((text, next, index) => text + (values[index - 1].cssText ?? values[index - 1]) + next),
  );

export const getCompatibleStyle = (style) => style;

export function adoptStyles() {}

// Lit exports these again, so they must exist.
export const CSSResult = Object;
export const supportsAdoptingStyleSheets = true;
