/** One route path as a regular expression over a URL's path, from its first slash. */
export interface Pattern {
  source: string;
  /** A path that it matches. */
  sample: string;
  literals: number;
  isPrefix: boolean;
  /** It matches one path only. */
  isFixed: boolean;
}

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
/** As `location.pathname` spells it. */
const encode = (text: string): string =>
  text.replace(/[^!-~]+|["<>`]/g, (run) => encodeURI(run.replace(/\p{Cs}/gu, '')));

export function joinPath(start: string, rest: string): string {
  return `/${`${start}/${rest}`
    .split('/')
    .filter((segment) => segment && segment !== '.')
    .join('/')}`;
}

/** Routers decode a URL before they match it, so `/c%2B%2B` shows `/c++`. */
function literal(text: string): string {
  return text
    .split(/([#$&+,:;=?@[\\\]^{|}])/)
    .map((piece, at) => (at % 2 ? `(${escape(piece)}|${encodeURIComponent(piece)})` : escape(encode(piece))))
    .join('');
}

function isRegExp(source: string): boolean {
  try {
    return !!RegExp(source);
  } catch {
    return false;
  }
}

const ANY = '[^/?#]+';
const GROUP = String.raw`\((?:\\.|[^\\()])+\)`;
const SEGMENT = new RegExp(`(?:${GROUP}|[^/])+`, 'g');
/** `:id`, `:id(\d+)`, `(a|b)`, and TanStack Router's `$id` and `{$id}`. */
const PARAMETER = new RegExp(String.raw`(:\w+(?:${GROUP})?|${GROUP}|^\$.+|\{.*?\})`);
const SPLAT = new RegExp(String.raw`^\$$|\*\??$|^:\w+(${GROUP})?\+$`);

interface Piece {
  source: string;
  sample: string;
  isFixed: boolean;
  isOpen: boolean;
}

function readParameter(text: string): Piece {
  const own = /\((.*)\)$/.exec(text)?.[1];
  if (!own || !isRegExp(own)) return { source: ANY, sample: '0', isFixed: false, isOpen: true };
  const word = /^([\w-]+)(\|[\w-]+)*$/.exec(own)?.[1];
  // Since version 6, React Router takes brackets as they stand.
  const plain = word && text.startsWith('(') ? `|${literal(text)}` : '';
  return { source: `(${own}${plain})`, sample: word ?? '0', isFixed: false, isOpen: !word };
}

function readSegment(segment: string): Piece {
  const pieces = segment
    .replace(/\?$/, '')
    .split(PARAMETER)
    .flatMap((text, at) => {
      if (at % 2) return readParameter(text);
      return text ? { source: literal(text), sample: encode(text), isFixed: true, isOpen: false } : [];
    });
  const source = `/${pieces.map((piece) => piece.source).join('')}`;
  return {
    source: /\?$|^\{-.*\}$/.test(segment) ? `(${source})?` : source,
    sample: pieces.map(({ sample }) => sample).join(''),
    isFixed: pieces.every(({ isFixed }) => isFixed),
    isOpen: pieces.every(({ isOpen }) => isOpen),
  };
}

/** Reads the syntax of React Router, wouter and TanStack Router: parameters, `?`, `*` and `$`. */
export function toPattern(path: string, prefix: boolean): Pattern {
  const all = path.match(SEGMENT) ?? [];
  const splat = all.findIndex((segment) => SPLAT.test(segment));
  const segments = (splat < 0 ? all : all.slice(0, splat)).map(readSegment);
  const isPrefix = prefix || splat >= 0;
  return {
    source: segments.map(({ source }) => source).join('') + (isPrefix ? '([/?#]|$)' : '/?([?#]|$)'),
    sample: `/${segments.map(({ sample }) => sample).join('/')}`,
    literals: segments.filter(({ isOpen }) => !isOpen).length,
    isPrefix,
    isFixed: !isPrefix && segments.every(({ isFixed }) => isFixed),
  };
}

export function matches(source: string, path: string): boolean {
  return new RegExp(`^(${source})`, 'i').test(path);
}

export function isMoreSpecific(a: Pattern, b: Pattern): boolean {
  return a.literals > b.literals || (a.literals === b.literals && b.isPrefix && !a.isPrefix);
}

/** The source of a case-insensitive regular expression for a URL's `pathname + hash`. */
export function urlPattern(sources: string[], bases: string[], hash: boolean): string {
  const base = bases.map((path) => escape(encode(path))).join('|');
  // The base is optional, as on a development server, but never left for a catch-all to match.
  const start = (hash ? '[^#]*(#|$)' : '') + (base ? `(${base}|(?!${base}))` : '');
  return `^${start}(${sources.join('|')})`;
}
