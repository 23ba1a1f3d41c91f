// An import leaves when every path to its uses passes a wait point. The code that uses it stays as it is written.
import { memoize } from '../../common/traverse';
import { HEAVY } from '../app';
import { placeAt } from '../app/place';
import { movesOf } from '../facts/functions/moves';
import { pathsTo, type Paths } from '../flow/waits';
import type { Imported } from '../graph/exports';
import type { Analysed, Vertex } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import type { HandlerCandidate } from '../late/handlers';
import { destinationOf, valueRefusal } from '../late/import-targets';
import type { ComponentCandidate } from './components';

export class HeavyImports {
  constructor(private readonly knowledge: Knowledge) {}

  /** With all that it brings in, React aside. Whether it moves that much is weighed later. */
  private readonly mayBeHeavy = memoize((start: Vertex): boolean => {
    const seen = new Set([start]);
    let total = 0;
    for (const vertex of seen) {
      if (vertex.kind === 'package' && /^react(-dom)?$/.test(vertex.packageName)) continue;
      if ((total += vertex.size) >= HEAVY) return true;
      for (const { to } of this.knowledge.app.order.linksOf(vertex)) seen.add(to);
    }
    return false;
  });

  heavyNames(host: Analysed): Imported[] {
    const { app } = this.knowledge;
    return app.client
      .importsOf(host)
      .filter(({ kind }) => kind === 'import')
      .flatMap((fact) => fact.names.map((name) => ({ fact, name })))
      .filter(
        (imported) =>
          imported.name.mentions.length && this.mayBeHeavy(destinationOf(this.knowledge, host, imported).vertex),
      );
  }

  private candidate(host: Analysed, names: [Imported, Paths][]): ComponentCandidate {
    const [[imported], ...others] = names;
    const unheld = names.find(([, paths]) => paths.unheld)?.[1].unheld;
    const refusal = names.map(([name]) => valueRefusal(this.knowledge, host, name)).find(Boolean);
    const waits = names.flatMap(([, paths]) => paths.waits);
    const stays = unheld && {
      reason: `not every path to it passes a wait point: ${unheld}`,
      remedy: 'use it from an `onClick` or an `onSubmit`, or after an `await`',
    };
    const isCertain = names.some(([, paths]) => paths.isCertain);
    return {
      host,
      name: imported.name.local,
      imported,
      component: { kind: 'unknown' },
      sites: [],
      isRoute: false,
      isImport: true,
      companions: others.map(([{ name }]) => name.local),
      proposal: { strategy: 'interaction', reason: 'every path to its uses passes a wait point' },
      timing: { waits, deciders: names.flatMap(([, paths]) => paths.deciders), doubt: stays || undefined },
      refusal: refusal ?? (stays && isCertain ? stays : undefined),
      size: 0,
    };
  }

  /** `taken`: the names that stand-ins replace. A handler's tail carries its one heavy import along instead. */
  candidates(host: Analysed, taken: Set<string>, handlers: HandlerCandidate[]): ComponentCandidate[] {
    const { app, links } = this.knowledge;
    if (!app.options.enableHandlers || app.frozenBecause(host)) return [];
    const heavy = this.heavyNames(host).filter(({ name }) => !taken.has(name.local));
    const cuts = handlers.flatMap(({ cut, refusal, doubt }) => (cut && !refusal && !doubt ? cut : []));
    const moves = movesOf(host.facts, cuts, []);
    const requestsIn = (locals: string[]): number =>
      new Set(heavy.filter(({ name }) => locals.includes(name.local)).map(({ fact }) => fact.request)).size;
    const crowded = new Set(
      cuts
        .map(moves.importsOf)
        .filter((locals) => requestsIn(locals) > 1)
        .flat(),
    );
    const byRequest = new Map<string, [Imported, Paths][]>();
    for (const imported of heavy) {
      const { local, mentions } = imported.name;
      if (moves.takesAll(mentions) && !crowded.has(local)) continue;
      const paths = pathsTo(
        links,
        mentions.map((at) => placeAt(host, at)),
        { host },
      );
      // What a render reaches is no missed saving of this kind.
      if (paths.unprompted) continue;
      const { vertex } = destinationOf(this.knowledge, host, imported);
      const key = `${vertex.kind === 'package' ? imported.fact.request : vertex.file} ${!!paths.unheld}`;
      byRequest.set(key, [...(byRequest.get(key) ?? []), [imported, paths]]);
    }
    const found = [...byRequest.values()].map((names) => this.candidate(host, names));
    const waiting = found
      .filter(({ refusal, timing }) => !refusal && !timing?.doubt)
      .flatMap(({ imported, companions }) => [imported.name.local, ...companions]);
    for (const handler of handlers) {
      const local =
        handler.cut && !handler.refusal && moves.importsOf(handler.cut).find((name) => waiting.includes(name));
      if (local) handler.refusal = { reason: `\`${local}\` loads later by itself, and the handler runs whole` };
    }
    return found;
  }
}
