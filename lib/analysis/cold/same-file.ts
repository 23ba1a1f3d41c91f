// A component that is declared in the file that renders it stays there. Its stand-in waits for the imports it needs.
import { componentOf } from '../app/components';
import { Enclosure } from '../facts/enclosure';
import type { Site } from '../facts/sites';
import { targetOf, type Imported } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import type { Knowledge } from '../known-facts';
import { valueRefusal } from '../late/import-targets';
import { byName, judge, positionsIn, type ComponentCandidate } from './components';

/** The file's own styles stay where they are, so what it imports must not come after them. */
function keepsStyleOrder(host: Analysed, { fact, name }: Imported, { app, ordersStyles }: Knowledge): boolean {
  if (!ordersStyles) return true;
  const target = targetOf(host, fact.request, name.imported);
  return target.kind === 'package' && !app.closureOf(target).parts.some((part) => part.definesStyles);
}

/** `heavy`: the file's heavy imports. Which of them leave depends on which of these components are split. */
export function sameFileCandidates(host: Analysed, heavy: Imported[], knowledge: Knowledge): ComponentCandidate[] {
  const { sealed, sites: importedSites, localSites } = host.facts;
  const rendered = [...byName(localSites)].filter(([local]) => sealed.some(({ name }) => name === local));
  if (!rendered.length || !heavy.length) return [];
  const all = new Enclosure(
    sealed,
    rendered.map(([local]) => local),
  );
  const movable = heavy.filter(
    (imported) =>
      imported.name.mentions.some((at) => all.holds(at)) &&
      keepsStyleOrder(host, imported, knowledge) &&
      !valueRefusal(knowledge, host, imported),
  );
  if (!movable.length) return [];
  const inOrder = (a: Site, b: Site): number => a.order - b.order;
  const positions = positionsIn(host, [...importedSites, ...localSites].sort(inOrder), knowledge);
  const none = new Enclosure(sealed, []);
  return rendered.flatMap(([name, sites]) => {
    const component = componentOf(host, { local: name, members: [] });
    const reaches = none.reachOf(name);
    const encloses = movable.filter((imported) => imported.name.mentions.some(reaches));
    if (component.kind !== 'own' || !encloses.length) return [];
    const isRoute = sites.every(({ route }) => route !== undefined);
    return judge({ host, name, imported: encloses[0], encloses, component, sites, isRoute }, positions, knowledge);
  });
}
