import type { Offer } from '../page/controls';
import { pageOf } from './places';
import type { Step } from './steps';
import type { Visit } from './visit';

const MAX_STEPS = 60;
const MAX_LINKS = 6;
/** Controls that lead to no split as far as can be told: a few, and more while some split has not been found. */
const MAX_AT_REST = { plain: 5, fields: 1 };
const MAX_SEARCHING = { plain: 14, fields: 4 };

/** What the journeys at one size share. */
export interface Search {
  /** The kinds of control that have been worked. */
  tried: Set<string>;
  hasRun(label: string): boolean;
  /** A split that some control should lead to has not run. */
  isOpen(): boolean;
  isOver(): boolean;
  /** Is given the steps to each split's control, to take them again on a fresh page. */
  onLead(steps: Step[]): void;
}

/** Works the controls of an open page: first those that lead to a split, then what the last one showed, then links. */
export class ControlWorker {
  private readonly home: string;
  private offers: Offer[] = [];
  /** The kinds that were there before the last control was worked. */
  private known = new Set<string>();
  private readonly atFirst = new Set<string>();
  private readonly wasCovered = new Set<string>();
  private readonly used = { links: 0, plain: 0, fields: 0 };
  private hasScrolled = false;
  /** Controls worked since the page was opened. */
  private worked = 0;

  constructor(
    private readonly visit: Visit,
    private readonly search: Search,
  ) {
    this.home = pageOf(visit.url);
  }

  private async take(step: Step): Promise<void> {
    const { visit } = this;
    await visit.take(step);
    const offers = (): Promise<Offer[]> => visit.tab.page.evaluate(() => window.__phantomControls.offers());
    this.offers = visit.hasEnded ? [] : await visit.tab.inTime(offers());
    if (!this.worked) for (const { kind } of this.offers) this.atFirst.add(kind);
  }

  private leads({ needs }: Offer): boolean {
    return needs.some((label) => !this.search.hasRun(label));
  }

  private isWanted(offer: Offer): boolean {
    const { search, used, visit } = this;
    if (search.tried.has(offer.kind)) return false;
    if (this.leads(offer)) return true;
    if (offer.href) return offer.href.startsWith(`${visit.tab.site.origin}/`) && used.links < MAX_LINKS;
    const counter = offer.action === 'type' ? 'fields' : 'plain';
    return used[counter] < (search.isOpen() ? MAX_SEARCHING : MAX_AT_REST)[counter];
  }

  private choose(): Offer | undefined {
    const isWhole = this.hasScrolled || this.visit.steps.at(-1)?.isWhole;
    const rank = (offer: Offer): number =>
      (this.known.has(offer.kind) ? 4 : 0) + (offer.action === 'type' ? 0 : this.leads(offer) ? 1 : offer.href ? 3 : 2);
    const open = this.offers.filter((offer) => this.isWanted(offer) && !offer.isCovered && (isWhole || offer.isInView));
    return open.sort((a, b) => rank(a) - rank(b))[0];
  }

  private async reopen(): Promise<void> {
    this.worked = 0;
    await this.take({ action: 'open', url: this.home });
    if (this.hasScrolled && !this.visit.steps.at(-1)?.isWhole) await this.take({ action: 'scroll' });
  }

  private async work(offer: Offer): Promise<void> {
    const { visit, search, used } = this;
    const { action, control, kind, href } = offer;
    const [leads, wasFirst] = [this.leads(offer), !this.worked++];
    search.tried.add(kind);
    if (!leads) used[href ? 'links' : action === 'type' ? 'fields' : 'plain']++;
    this.known = new Set(this.offers.map((other) => other.kind));
    await this.take({ action, control });
    if (visit.observations.at(-1)?.lines.outcome?.[0] === 'the control is covered' && !wasFirst) {
      if (!this.wasCovered.has(kind)) search.tried.delete(kind);
      this.wasCovered.add(kind);
      return this.reopen();
    }
    const hasLeft = (): boolean => pageOf(visit.url).split('?')[0] !== this.home.split('?')[0];
    if (leads && action === 'click' && this.atFirst.has(kind)) {
      const staysPut =
        !hasLeft() && !href && this.offers.every((other) => !other.isCovered && this.known.has(other.kind));
      const scroll: Step[] = this.hasScrolled ? [{ action: 'scroll' }] : [];
      // A second reset finds the form empty, and so would hide what the first one read.
      const isTwice = staysPut && !offer.isReset;
      if (isTwice || !wasFirst) search.onLead([...scroll, { action: isTwice ? 'click twice' : 'click', control }]);
    }
    if (action === 'type' && leads) await this.take({ action: 'enter', control });
    if (!hasLeft()) return;
    await this.take({ action: 'back' });
    if (hasLeft()) await this.reopen();
  }

  async run(): Promise<void> {
    const { visit, search } = this;
    this.offers = await visit.tab.inTime(visit.tab.page.evaluate(() => window.__phantomControls.offers()));
    for (const { kind } of this.offers) this.atFirst.add(kind);
    while (!visit.hasEnded && !search.isOver() && visit.steps.length < MAX_STEPS) {
      const offer = this.choose();
      const isBlocked = this.worked > 0 && this.offers.some((other) => other.isCovered && this.isWanted(other));
      if (offer) await this.work(offer);
      else if (isBlocked && visit.steps.at(-1)?.action !== 'escape') await this.take({ action: 'escape' });
      else if (isBlocked) await this.reopen();
      else if (this.hasScrolled || visit.steps.at(-1)?.isWhole) return;
      else {
        this.hasScrolled = true;
        await this.take({ action: 'scroll' });
      }
    }
  }
}
