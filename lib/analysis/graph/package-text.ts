import { memoize, reach } from '../../common/traverse';
import type { Host } from '../../hosts/host';
import { marksOf } from '../facts/looks';
import { isPartOfReact, routerOf } from '../packages';
import type { Part, Vertex } from './vertex';

/** What a package's text shows that its code can do. Packages are too large to parse, so this can miss some of it. */
export interface Reach {
  /** The first thing in it that code or a user outside could notice. */
  outward?: string;
  /** What it can find in the document. `*` is anything. */
  finds: string[];
  /** The same, of the nodes that it searches. */
  findsInNodes: string[];
  /** It names keys or page-wide events, and adds a listener somewhere. */
  listens: boolean;
  suspends: boolean;
  floats: boolean;
  usesStorage: boolean;
  hasEffects: boolean;
}

const OUTWARD = new RegExp(
  [
    String.raw`\bdocument\.(title|cookie)\s*=[^=]`,
    String.raw`\b(localStorage|sessionStorage|indexedDB|BroadcastChannel)\b`,
    String.raw`\b(window|document)\.(dispatchEvent|scroll(To|By)?|postMessage)\(`,
    String.raw`\bhistory\.(push|replace)State\b`,
    String.raw`\bdocument\.(body|documentElement)\.(classList\.(add|toggle)|dataset|setAttribute|className)\b`,
    String.raw`\b(window|document)\.addEventListener\(\s*['"](?!resize|scroll|mouse|touch|pointer|click|focus|blur|visibility|orientation|o(n|ff)line|transition|animation|DOMSubtree|test)`,
    String.raw`\b(autoFocus:\s*(true|!0)|scrollIntoView\()`,
  ].join('|'),
);
const LOOKUP = /(\bdocument)?\.(querySelector(?:All)?|getElementById|getElementsBy\w+)\(\s*(?:(['"`])(.*?)\3\s*\))?/g;
const WHOLE_PAGE = /\bdocument\.((body|documentElement)\.(scroll|offset)Height|forms|images|links|createTreeWalker)/;
const EFFECT = /\b(use(Layout)?Effect\)?|componentDid(Mount|Update)|setInterval)\(/g;
const PREFIXES: Record<string, string> = { getElementById: '#', getElementsByClassName: '.', getElementsByName: '[' };
const MAX_EFFECT = 2000;

function reachOfText(text: string): Reach {
  const code = text.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
  const found: Reach = {
    outward: OUTWARD.exec(code)?.[0],
    finds: WHOLE_PAGE.test(code) ? ['*'] : [],
    findsInNodes: [],
    listens: /addEventListener|\.onkey/.test(code) && /key(down|up|press)|\b(document|window)\b/i.test(code),
    suspends: /\bthrow\s+[\w.]*([pP]romise|[tT]henable|suspen)|\bsuspense\b/i.test(code),
    floats: /position['"]?\s*:\s*['"]?fixed/.test(code),
    usesStorage: /\b(local|session)Storage\b/.test(code),
    hasEffects: code.search(EFFECT) >= 0,
  };
  for (const [, isDocument, method, , selector] of code.matchAll(LOOKUP)) {
    const marks = selector && !selector.includes('${') ? marksOf((PREFIXES[method] ?? '') + selector) : undefined;
    (isDocument ? found.finds : found.findsInNodes).push(...(marks ?? [method === 'getElementById' ? '#' : '*']));
  }
  return found;
}

/** The text from an opening bracket to where the call, or the method's body, ends. */
function extentFrom(text: string, start: number): string {
  let depth = 0;
  for (let at = start; at < start + MAX_EFFECT; at++) {
    depth += Number('({'.includes(text[at])) - Number(')}'.includes(text[at]));
    if (!depth && !/^\s*\{/.test(text.slice(at + 1, at + 8))) return text.slice(start, at);
  }
  return text.slice(start, start + MAX_EFFECT);
}

/** Reads the files behind the parts of packages, when a proof asks. */
export class PackageText {
  private static readonly byHost = new WeakMap<Host, PackageText>();

  private constructor(private readonly host: Host) {}

  /** Packages do not change between the plans of one host. */
  static of(host: Host): PackageText {
    const known = this.byHost.get(host) ?? new PackageText(host);
    this.byHost.set(host, known);
    return known;
  }

  private readonly ofFile = memoize((file: string) => reachOfText(this.host.read(file) ?? ''));

  /** React's own code is understood, and is in every page anyway. */
  private filesOf(part: Part, isWanted: (other: Part) => boolean): string[] {
    const isPart = (vertex: Vertex): vertex is Part =>
      vertex.kind === 'package' && !isPartOfReact(vertex.packageName) && isWanted(vertex);
    const parts = reach([part].filter(isPart), ({ dependencies }) => dependencies.filter(isPart));
    return [...new Set(parts.filter(({ size }) => size).map(({ file }) => file))];
  }

  readonly reachOf = memoize((part: Part): Reach => {
    const all = this.filesOf(part, () => true).map(this.ofFile);
    return {
      outward: all.find(({ outward }) => outward)?.outward,
      finds: [...new Set(all.flatMap(({ finds }) => finds))],
      findsInNodes: [...new Set(all.flatMap(({ findsInNodes }) => findsInNodes))],
      listens: all.some(({ listens }) => listens),
      suspends: all.some(({ suspends }) => suspends),
      floats: all.some(({ floats }) => floats),
      usesStorage: all.some(({ usesStorage }) => usesStorage),
      hasEffects: all.some(({ hasEffects }) => hasEffects),
    };
  });

  private readonly calledInEffects = memoize((file: string): string[] => {
    const text = this.host.read(file) ?? '';
    // A listener that an effect adds waits for an event.
    return [...text.matchAll(EFFECT)]
      .map((match) => extentFrom(text, match.index + match[0].length - 1))
      .filter((effect) => !effect.includes('addEventListener'))
      .flatMap((effect) =>
        [...effect.matchAll(/\b(on[A-Z]\w*)(?:\?\.)?\s*[(,]/g)]
          .filter((match) => !/\[[^\]]*$/.test(effect.slice(0, match.index)))
          .map(([, prop]) => prop),
      );
  });

  private readonly ownFiles = memoize((part: Part) =>
    this.filesOf(part, ({ packageName }) => packageName === part.packageName),
  );

  /** An effect or a timer of the component calls a prop of this name. */
  callsByItself(part: Part, prop: string): boolean {
    return this.ownFiles(part).some((file) => this.calledInEffects(file).includes(prop));
  }

  /** It makes a route whose element or component is a prop of this name. */
  routesTo(part: Part, prop: string): boolean {
    const route = new RegExp(
      String.raw`\bpath\b[^;]{0,120}?\b(element|[cC]omponent)\s*[:=][^;\n]{0,80}?\b${prop}\b|\b${prop}\s*&&[^;]{0,60}?\bRoute\b`,
      'i',
    );
    return /^\w+$/.test(prop) && this.filesOf(part, () => true).some((file) => route.test(this.host.read(file) ?? ''));
  }

  /** A router's own code has boundaries only for what the app asks it to await. */
  readonly hasBoundary = memoize((part: Part): boolean =>
    this.filesOf(part, ({ packageName }) => !routerOf(packageName)).some((file) =>
      /\bSuspense\b/.test(this.host.read(file) ?? ''),
    ),
  );

  /** Its code assigns a property of this name, so the value depends on when it is read. */
  assigns(part: Part, property: string): boolean {
    const assignment = new RegExp(String.raw`(?<!exports|prototype)\.${property}\s*=[^=]`);
    return (
      /^[a-z]\w*$/.test(property) && this.ownFiles(part).some((file) => assignment.test(this.host.read(file) ?? ''))
    );
  }

  readonly mentions = (part: Part, word: string): boolean =>
    this.ownFiles(part).some((file) =>
      new RegExp(`\\b${word.replaceAll('$', '\\$')}\\b`).test(this.host.read(file) ?? ''),
    );
}
