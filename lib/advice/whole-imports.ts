import type { ImportedName, ImportFact } from '../analysis/facts/imports';
import { targetOf } from '../analysis/graph/exports';
import { lex } from '../analysis/graph/lexed';
import { Packages } from '../analysis/graph/packages';
import type { Analysed, Vertex } from '../analysis/graph/vertex';
import { keyName, type Node } from '../analysis/syntax/ast';
import { memoize, reach } from '../common/traverse';
import type { Cause } from '../reasons/explain-cause';
import type { Scope, Spot } from './scope';

/** A name that one of the app's files takes from a package. */
export interface Taken {
  module: Analysed;
  fact: ImportFact;
  name: ImportedName;
  mentions: Spot[];
}

export interface Narrower {
  cause: Cause;
  /** The files that the narrower imports would need. */
  needs: Set<string>;
}

function memberAt(node: Node): string | undefined {
  const { parent } = node;
  const isMember = parent.type === 'MemberExpression' || parent.type === 'JSXMemberExpression';
  if (!isMember || parent.object !== node) return undefined;
  return keyName(parent.property, parent.type === 'MemberExpression' && parent.computed);
}

/** A folder's own `package.json` hides the package's `sideEffects`, yet a bundler still drops its unused exports. */
class ShakenPackages extends Packages {
  override isSideEffectFree(file: string): boolean {
    const atRoot = file.replace(/(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+[\\/]).*[\\/]/, '$1');
    return super.isSideEffectFree(file) || super.isSideEffectFree(atRoot);
  }
}

/** Finds imports that take a whole package, where naming the parts would let the bundler drop the rest. */
export class WholeImports {
  private pending: Promise<unknown>[] = [];
  /** Its own, since a part that is asked for changes what the plan's barrels hold. */
  private readonly packages: Packages;

  constructor(private readonly scope: Scope) {
    this.packages = new ShakenPackages(this.host, (work) => this.pending.push(work));
  }

  private get host(): Scope['loading']['app']['graph']['host'] {
    return this.scope.loading.app.graph.host;
  }

  private readonly lexed = memoize((file: string) => lex(this.host.read(file) ?? ''));

  private isModule(file: string): boolean {
    const { ownExports, reexports, stars } = this.lexed(file);
    return ownExports.size + reexports.size + stars.length > 0;
  }

  private async filesOf(parts: Vertex[]): Promise<Set<string>> {
    while (this.pending.length) await Promise.all(this.pending.splice(0));
    const all = reach(parts, (part) => (part.kind === 'package' ? part.dependencies : []));
    return new Set(all.filter(({ size }) => size).map(({ file }) => file));
  }

  /** What a member needs by itself: as a named export, or as a file of its own, such as `lodash/debounce`. */
  private async partFor({ module, fact, name }: Taken, member: string): Promise<Vertex | undefined> {
    const { file } = targetOf(module, fact.request, name.imported);
    const { ownExports, reexports, stars } = this.lexed(file);
    if (this.isModule(file)) {
      const part = this.packages.part(file, member);
      // A name that the package does not export is given the whole of it.
      const isKnown = ownExports.has(member) || reexports.has(member) || stars.length > 0;
      return isKnown && this.packages.isSideEffectFree(file) ? part : undefined;
    }
    const own = await this.host.resolve(`${fact.request}/${member}`, module.file).catch(() => undefined);
    return own && this.packages.part(own.file, '*');
  }

  async narrower(taken: Taken[]): Promise<Narrower | undefined> {
    const parts: Vertex[] = [];
    const asItIs: [file: string, imported: string][] = [];
    let cause: Cause | undefined;
    for (const one of taken) {
      const { module, fact, name, mentions } = one;
      const { local, imported } = name;
      const { file } = targetOf(module, fact.request, imported);
      const isModule = this.isModule(file);
      const members = mentions.map(({ node }) => memberAt(node));
      // A package may export a namespace under a name, as lucide does its `icons`.
      const isNamespace = imported === '*' || this.lexed(file).reexports.get(imported)?.[1] === '*';
      const isObject = isNamespace || (members.length > 0 && !members.includes(undefined));
      const isSingle = !isModule && imported !== '*' && imported !== 'default';
      const wanted = isSingle
        ? [imported]
        : isObject
          ? [...new Set(members.filter((member) => member !== undefined))]
          : [];
      const found = (await Promise.all(wanted.map((member) => this.partFor(one, member)))).filter((part) => !!part);
      const isNarrowed = (isSingle || isObject) && found.length === wanted.length;
      if (isNarrowed) parts.push(...found);
      else asItIs.push([file, imported]);
      const whole = members.indexOf(undefined);
      if (!isNarrowed || (isNamespace && isModule && whole < 0)) continue;
      const { request } = fact;
      const place = `${this.scope.pathOf(module)}:${fact.line}`;
      const example = isModule
        ? `import * as ${local} from '${request}'`
        : `import ${wanted[0]} from '${request}/${wanted[0]}'`;
      if (isNamespace && whole >= 0)
        cause = { code: 'namespace-import', local, request, place: this.scope.placeOf(mentions[whole]) };
      else if (cause?.code === 'object-import') cause.places.push(place);
      else cause ??= { code: 'object-import', local, request, places: [place], example };
    }
    if (!cause) return undefined;
    return { cause, needs: await this.filesOf([...parts, ...asItIs.map((one) => this.packages.part(...one))]) };
  }
}
