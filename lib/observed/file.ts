// phantom.observed.json: what `phantom verify --write` saw, for later builds to go by.
// People edit it and git merges it, so it is read as leniently as is safe.
import fs from 'node:fs';
import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { displayPath } from '../common/paths';
import { decode } from '../hosts/files';

const VERDICTS = ['differed', 'first view', 'below', 'cleared'] as const;
const MAX_HEIGHT = 1_000_000;
const CONFLICT_MARKER = /^[ \t]*(<{7}|={7}|>{7}|\|{7})/m;
/** `differed`, however it was mistyped. */
const LIKE_DIFFERED = /\bd[ie]f+e?r/i;
const KEY = /^\/[^\\]*#[^#\s]+$/;
const LENIENT = { allowTrailingComma: true, allowEmptyContent: true };

export interface Heights {
  desktop: number;
  phone: number;
}

export interface Observed {
  /**
   * `differed`: it stays. `first view`: it loads with its route. `below`: no first view shows it. `cleared`: it was in
   * doubt, and ran with no difference.
   */
  verdict: (typeof VERDICTS)[number];
  heights?: Heights;
  /** For whoever reads the file. */
  note?: string;
  /** A digest of the source that the verdict rests on. */
  source: string;
}

/** By a split's key. */
export type Observations = Record<string, Observed>;

export interface ObservedFile {
  observations: Observations;
  /** The keys of entries that cannot be read. */
  damaged: string[];
  /** Why none of it can. */
  fault?: string;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

const isHeight = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value <= MAX_HEIGHT;

function isObserved(entry: unknown): entry is Observed {
  if (!isObject(entry) || !VERDICTS.some((verdict) => verdict === entry.verdict)) return false;
  const { heights, source, note } = entry;
  const hasHeights = isObject(heights) && isHeight(heights.desktop) && isHeight(heights.phone);
  return typeof source === 'string' && typeof (note ?? '') === 'string' && (heights === undefined || hasHeights);
}

/** Damage that could lose a `differed` verdict. A build that went on would make a split that is known to break the app. */
export class LostVerdict extends Error {
  constructor(
    readonly file: string,
    readonly line: number | undefined,
    readonly fault: string,
  ) {
    const place = `${displayPath(file)}${line ? `:${line}` : ''}`;
    super(`${place}: ${fault}. Mend the file: without it, Phantom could make a split that is known to break the app.`);
  }
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

/** An object's members. A merge may leave two of one name. */
const membersOf = (node: Node | undefined): [name: string, value: Node][] =>
  node?.type === 'object' ? (node.children ?? []).map(({ children = [] }) => [children[0].value, children[1]]) : [];

const valuesOf = (node: Node | undefined, name: string): Node[] =>
  membersOf(node).flatMap(([key, value]) => (key === name ? value : []));

/** The places below `node` that say `differed`, or try to. Notes and the names of splits may say anything. */
function differedIn(node: Node, isRead: (node: Node) => boolean): Node[] {
  if (isRead(node)) return [];
  if (node.type === 'string') return LIKE_DIFFERED.test(node.value.normalize('NFKC')) ? [node] : [];
  const below =
    node.type === 'object'
      ? membersOf(node)
          .filter(([key]) => key !== 'note')
          .map(([, value]) => value)
      : node.children;
  return (below ?? []).flatMap((child) => differedIn(child, isRead));
}

/** That verdict needs no other field to be sound. */
function asDiffered(key: string, entry: Node): Observed | undefined {
  const says = ({ value }: Node): boolean => String(value).normalize('NFKC').trim().toLowerCase() === 'differed';
  if (!KEY.test(key) || ![entry, ...valuesOf(entry, 'verdict')].some(says)) return undefined;
  const textOf = (name: string): string | undefined =>
    valuesOf(entry, name).find(({ type }) => type === 'string')?.value;
  return { verdict: 'differed', note: textOf('note'), source: textOf('source') ?? '' };
}

function describeError({ error }: ParseError): string {
  return `it is not valid JSON (${printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()})`;
}

function parseObserved(file: string, text: string): ObservedFile {
  const lost = (offset: number, cause: string): LostVerdict => new LostVerdict(file, lineAt(text, offset), cause);
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) throw lost(conflict.index, 'it holds a conflict marker from a merge');
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, LENIENT);
  if (errors.length && LIKE_DIFFERED.test(text)) throw lost(errors[0].offset, describeError(errors[0]));
  if (errors.length) return faulty(`${describeError(errors[0])} at line ${lineAt(text, errors[0].offset)}`);

  const lists = valuesOf(root, 'splits').filter(({ type }) => type === 'object');
  const versions = valuesOf(root, 'version');
  const isKnown = versions.length > 0 && versions.every(({ value }) => String(value) === '1');
  const fault = isKnown ? (lists.length ? undefined : 'it has no `splits`') : 'it does not have `"version": 1`';
  const entries = fault ? [] : lists.flatMap(membersOf);
  const observations: Observations = Object.create(null);
  const damaged: string[] = [];
  const kept = new Set<Node>();
  for (const [key, node] of entries) {
    const differed = asDiffered(key, node);
    const entry: unknown = getNodeValue(node);
    if (differed) {
      kept.add(node);
      observations[key] = differed;
    } else if (!isObserved(entry)) damaged.push(key);
    else if (observations[key]?.verdict !== 'differed') observations[key] = entry;
  }
  const [stray] = root ? differedIn(root, (node) => kept.has(node)) : [];
  if (stray && fault) throw lost((isKnown ? stray : (versions[0] ?? root)).offset, fault);
  if (stray) throw lost(stray.offset, `it needs the form ${EXAMPLE}, inside \`splits\``);
  return { observations, damaged, fault };
}

const EXAMPLE = '`"/src/App.jsx#Name": { "verdict": "differed" }`';

const faulty = (fault: string): ObservedFile => ({ observations: {}, damaged: [], fault });

/** Nothing, if there is no such file. Throws `LostVerdict`. */
export function readObserved(file: string): ObservedFile | undefined {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    if (code === 'EISDIR') return faulty('it is a folder');
    throw new LostVerdict(file, undefined, `it cannot be read (${code})`);
  }
  // Text that was pasted from a page may have no-break spaces between its tokens.
  return parseObserved(
    file,
    decode(bytes).replace(/("(?:\\.|[^"\\\n])*")|[^\S\r\n]/g, (_, string) => string ?? ' '),
  );
}
