import { addTo, memoize } from '../../common/traverse';
import { conflict, type BrowserUse } from '../facts/browser';
import type { Analysed } from '../graph/vertex';
import type { App } from '.';
import { runnerOf } from './place';

export interface PlacedUse extends BrowserUse {
  module: Analysed;
}

/** Who uses which of the browser's state once the app runs. */
export class BrowserState {
  /** By area, and by area and key. */
  private readonly uses = new Map<string, PlacedUse[]>();
  /** Some code of the app ends the page. */
  readonly leavesPage: boolean;

  constructor(app: App) {
    for (const module of app.analysed) {
      for (const use of module.facts.ties.browser.filter(({ node }) => runnerOf(node))) {
        const placed = { ...use, module };
        addTo(this.uses, use.area, placed);
        addTo(this.uses, `${use.area} ${use.key}`, placed);
      }
    }
    this.leavesPage = !!this.uses.get('url')?.some(({ leaves }) => leaves);
  }

  private readonly byKind = memoize((kind: string): PlacedUse[] => {
    const use = JSON.parse(kind) as BrowserUse;
    const lists = use.key === undefined ? [use.area] : [`${use.area} ${use.key}`, `${use.area} undefined`];
    return lists.flatMap((list) => this.uses.get(list) ?? []).filter((other) => conflict(use, other));
  });

  /** The uses whose order with this one matters. Uses of one kind get the same list. */
  conflictsOf({ area, key, writes }: Omit<BrowserUse, 'node'>): PlacedUse[] {
    return this.byKind(JSON.stringify({ area, key, writes }));
  }
}
