export type RouteParams = Record<string, string | undefined>;

type ParamOf<Part> = Part extends `:${infer Name}?`
  ? { [Key in Name]?: string }
  : Part extends `:${infer Name}`
    ? Record<Name, string>
    : Part extends '*'
      ? { '*': string }
      : unknown;

type ParamsOf<Pattern> = Pattern extends `${infer Part}/${infer Rest}`
  ? ParamOf<Part> & ParamsOf<Rest>
  : ParamOf<Pattern>;

/** The params of a pattern: `ExtractParams<'/issues/:id'>` is `{ id: string }`. */
export type ExtractParams<Pattern extends string> = string extends Pattern
  ? RouteParams
  : { [Name in keyof ParamsOf<Pattern>]: ParamsOf<Pattern>[Name] };

export const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** A malformed escape, such as `%E0%A4%A`, decodes to nothing. */
export function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

export const decodeOrKeep = (text: string): string => decode(text) ?? text;

const nameOf = (part: string) => part.replace(/^:|\?$/g, '');

function matchSegments([part, ...parts]: string[], segments: string[]): RouteParams | null {
  if (!part) return segments.length ? null : {};
  if (part === '*') return { '*': segments.map(decodeOrKeep).join('/') };

  const [segment = '', ...rest] = segments;
  const value = decode(segment);
  if (part[0] !== ':') return decodeOrKeep(part) === value ? matchSegments(parts, rest) : null;

  const params = value && matchSegments(parts, rest);
  if (params) return { [nameOf(part)]: value, ...params };
  return part.endsWith('?') ? matchSegments(parts, segments) : null;
}

export const hasParam = (pattern: string, name: string): boolean =>
  segmentsOf(pattern).some((part) => part[0] === ':' && nameOf(part) === name);

/** Tests a path against a pattern of literal segments, `:name`, `:optional?` and a final `*`. */
export function matchRoute<Pattern extends string>(
  pattern: Pattern,
  path: string,
): { pattern: Pattern; params: ExtractParams<Pattern> } | null {
  const params = matchSegments(segmentsOf(pattern), segmentsOf(path.replace(/[?#].*/, '')));
  return params && { pattern, params: params as ExtractParams<Pattern> };
}

const digitOf = (part: string) => (part === '*' ? 4 : part[0] !== ':' ? 0 : part.endsWith('?') ? 2 : 1);

/**
 * Digits by which the more specific of two matches sorts first. Those for the parts that took a segment lead,
 * so that an optional param that took none does not hide the literal after it. The whole pattern breaks a tie.
 */
export function rankOf(pattern: string, params: RouteParams): string {
  const parts = segmentsOf(pattern);
  const used = parts
    .filter((part) => !digitOf(part) || params[nameOf(part)])
    .map((part) => part.replace(/\?$/, ''));
  return [...used, ...parts].map(digitOf).join('');
}

/** Sorts a layout that has no child to show after any page at the same path, but before a `*`. */
export const emptyLayoutRank = '3';
