// A toaster shows only what its package's functions are told. Where the app calls none of them, it shows nothing.
import { memoize } from '../../common/traverse';
import type { ImportFact } from '../facts/imports';
import type { Analysed, Vertex } from '../graph/vertex';
import { toasterOf, type Export } from '../packages';
import { componentOfElement, type Component } from './components';
import type { Links } from './links';
import { placeOf } from './place';

const isOutlet = ({ request, name }: Export): boolean => !!toasterOf(request)?.outlets.includes(name);

export class Outlets {
  constructor(private readonly links: Links) {}

  private takesOnlyOutlet(module: Analysed, { kind, request, names }: ImportFact): boolean {
    const isUnused = (local: string): boolean => {
      const binding = module.facts.unit.topLevel.get(local);
      return !!binding && !this.links.mentionsOf(placeOf(module, binding.id), binding).length;
    };
    return (
      kind === 'import' &&
      names.every(({ imported, local }) => isOutlet({ request, name: imported }) || isUnused(local))
    );
  }

  /** Neither the app nor another package has any of its exports but the outlet. */
  private readonly isUncalled = memoize((packageName: string): boolean => {
    const { app } = this.links;
    const brings = (vertex: Vertex | undefined): boolean =>
      vertex?.kind === 'package' && app.closureOf(vertex).packages.has(packageName);
    const isQuiet = (module: Analysed): boolean =>
      !module.facts.dynamicImports.some((request) => toasterOf(request)) &&
      module.facts.imports.every(
        (fact) => !brings(module.targets.get(fact.request)) || this.takesOnlyOutlet(module, fact),
      );
    return app.isComplete() && app.analysed.every(isQuiet);
  });

  isSilent(exported: Export): boolean {
    return isOutlet(exported) && this.isUncalled(exported.request);
  }

  /** The package whose silent outlet is all that a component renders. */
  silentIn(component: Component): string | undefined {
    if (component.kind === 'package') return this.isSilent(component) ? component.request : undefined;
    const [root, ...others] = component.kind === 'own' ? component.body.roots : [];
    const inner = component.kind === 'own' && root && !others.length && componentOfElement(component.module, root);
    return inner && inner.kind === 'package' ? this.silentIn(inner) : undefined;
  }
}
