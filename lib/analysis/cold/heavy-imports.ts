// A heavy import is cold when the user must act before any of its uses runs.
import { memoize } from '../../common/traverse';
import { because } from '../../reasons';
import { HEAVY } from '../app';
import { mentionsOfImport } from '../app/place';
import type { ComponentCandidate, Proposal, Subject } from '../candidates';
import { Prompting } from '../flow/prompting';
import { originOf, referentOf, targetOf, type Imported } from '../graph/exports';
import type { Analysed, Vertex } from '../graph/vertex';
import { isPartOfReact } from '../packages';
import type { Guessing } from './components';

export class HeavyImports {
  private readonly prompting: Prompting;

  constructor(private readonly guessing: Guessing) {
    this.prompting = new Prompting(guessing.links, guessing.hidings.isHidden);
  }

  /** With all that it brings in, React aside. Whether it moves that much is weighed later. */
  private readonly mayBeHeavy = memoize((start: Vertex): boolean => {
    const seen = new Set([start]);
    let total = 0;
    for (const vertex of seen) {
      if (vertex.kind === 'package' && isPartOfReact(vertex.packageName)) continue;
      if ((total += vertex.size) >= HEAVY) return true;
      for (const { to } of this.guessing.app.order.linksOf(vertex)) seen.add(to);
    }
    return false;
  });

  readonly namesIn = memoize((host: Analysed): Imported[] =>
    this.guessing.app.client
      .importsOf(host)
      .filter(({ kind }) => kind === 'import')
      .flatMap((fact) => fact.names.map((name) => ({ fact, name })))
      .filter(({ fact, name }) => {
        const target = targetOf(host, fact.request, name.imported);
        const referent = referentOf(host, { local: name.local, members: [] });
        const source =
          (referent.kind === 'package' && referent.part) || (originOf(target, name.imported)?.module ?? target);
        return name.mentions.length && this.mayBeHeavy(source);
      }),
  );

  /** One for each name. What data may lead to is tried only for an observation. */
  candidates(host: Analysed): ComponentCandidate[] {
    const { app, verdicts } = this.guessing;
    if (app.frozenBecause(host)) return [];
    return this.namesIn(host).flatMap((imported) => {
      const name = imported.name.local;
      const isHot = mentionsOfImport(host, name).some((place) => this.prompting.isUnprompted(place));
      const subject: Subject = { host, name, imported, component: { kind: 'unknown' }, sites: [], isRoute: false };
      const proposal: Proposal = {
        strategy: 'interaction',
        reason: because('waited-for'),
        doubt: isHot ? because('may-be-first-view') : undefined,
      };
      const [placed] = verdicts.place(subject, [proposal]) as Proposal[];
      return placed.doubt
        ? []
        : {
            ...subject,
            isImport: true,
            proposals: [placed],
            proposal: placed,
            companions: [],
            waits: [],
            marks: [],
            size: 0,
          };
    });
  }
}
