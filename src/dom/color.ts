// Each takes a computed colour, which states its alpha only when that is not 1.

export const isTransparent = (color: string): boolean => /(^rgba.*,|\/) 0\)$/.test(color);

export const isOpaque = (color: string): boolean => !/^rgba|\//.test(color);
