// A component that is declared in the file that renders it stays there. Its stand-in waits for the imports it needs.
import { componentNamed } from '../app/components';
import type { ComponentCandidate } from '../candidates';
import { Enclosure } from '../facts/enclosure';
import type { Imported } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import { byName, guess, type Guessing } from './components';
import { positionsIn } from './sections';

/** `heavy`: the file's heavy imports. Which of them leave depends on which of these components are split. */
export function declaredComponents(host: Analysed, heavy: Imported[], guessing: Guessing): ComponentCandidate[] {
  const { sealed, sites: importedSites, localSites } = host.facts;
  const rendered = [...byName(localSites)].filter(([local]) => sealed.some(({ name }) => name === local));
  if (!rendered.length || !heavy.length) return [];
  const all = new Enclosure(
    sealed,
    rendered.map(([local]) => local),
  );
  const movable = heavy.filter((imported) => imported.name.mentions.some((at) => all.holds(at)));
  if (!movable.length) return [];
  const positions = positionsIn(
    host,
    [...importedSites, ...localSites].sort((a, b) => a.order - b.order),
    guessing,
  );
  const none = new Enclosure(sealed, []);
  return rendered.flatMap(([name, sites]) => {
    const component = componentNamed(host, name);
    const reaches = none.reachOf(name);
    const encloses = movable.filter((imported) => imported.name.mentions.some(reaches));
    if (component.kind !== 'own' || !encloses.length) return [];
    const isRoute = sites.every(({ route }) => route !== undefined);
    // One in a branch needs no stand-in: the branch waits for the imports.
    return guess(
      { host, name, imported: encloses[0], encloses, component, sites, isRoute },
      positions,
      guessing,
    ).filter(({ proposal }) => isRoute || proposal?.mountsAtOnce);
  });
}
