import type { Offer } from '../page/controls';
import { pageOf } from './places';
import type { Worked } from './rush';
import type { Step } from './steps';
import type { Visit } from './visit';

const MAX_STEPS = 60;
const MAX_LINKS = 6;
/** Controls that lead to no split as far as can be told: a few, and more while some split has not been found. */
const MAX_AT_REST = { plain: 5, fields: 1 };
const MAX_SEARCHING = { plain: 24, fields: 4 };

/** What the journeys at one size share. */
export interface Search {
  /** The kinds of control that have been worked. */
  tried: Set<string>;
  /** The bytes of the splits that a control is known to lead to, and that have yet to run. */
  promises(offer: Offer): number;
  /** A split that some control should lead to has not run. */
  isOpen(): boolean;
  /** Is told which splits ran after a control, and says what kind they are. */
  note(offer: Offer, marks: string[]): Worked['ran'];
}

/** Works the controls of an open page: first those that lead to a split, then what the last one showed, then links. */
export class ControlWorker {
  readonly worked: Worked[] = [];
  private readonly home: string;
  private offers: Offer[] = [];
  /** The kinds that were there before the last control was worked. */
  private known = new Set<string>();
  private readonly atFirst = new Set<string>();
  private readonly wasCovered = new Set<string>();
  private readonly used = { links: 0, plain: 0, fields: 0 };
  private hasScrolled = false;
  /** The steps on controls since the page was opened. */
  private trail: Step[] = [];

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
    if (!this.trail.length) for (const { kind } of this.offers) this.atFirst.add(kind);
  }

  private leads(offer: Offer): boolean {
    return this.search.promises(offer) > 0;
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
    return open.sort((a, b) => rank(a) - rank(b) || this.search.promises(b) - this.search.promises(a))[0];
  }

  private async reopen(): Promise<void> {
    this.trail = [];
    await this.take({ action: 'open', url: this.home });
    if (this.hasScrolled && !this.visit.steps.at(-1)?.isWhole) await this.take({ action: 'scroll' });
  }

  private async work(offer: Offer): Promise<void> {
    const { visit, search, used } = this;
    const { action, control, kind, href } = offer;
    const [leads, wasFirst] = [this.leads(offer), !this.trail.length];
    const scroll: Step[] = this.hasScrolled ? [{ action: 'scroll' }] : [];
    const approach = [...scroll, ...(this.atFirst.has(kind) ? [] : this.trail)];
    const before = { offers: this.offers, ran: visit.testimonies.at(-1)?.ran ?? [] };
    search.tried.add(kind);
    if (!leads) used[href ? 'links' : action === 'type' ? 'fields' : 'plain']++;
    this.known = new Set(this.offers.map((other) => other.kind));
    this.trail.push({ action, control });
    await this.take({ action, control });
    if (visit.observations.at(-1)?.lines.outcome?.[0] === 'the control is covered' && !wasFirst) {
      if (!this.wasCovered.has(kind)) search.tried.delete(kind);
      this.wasCovered.add(kind);
      return this.reopen();
    }
    const hasLeft = (): boolean => pageOf(visit.url).split('?')[0] !== this.home.split('?')[0];
    if (visit.observations.at(-1)?.lines.outcome?.[0] === 'done' && !visit.hasEnded) {
      const marks = visit.testimonies.at(-1)?.ran.filter((mark) => !before.ran.includes(mark)) ?? [];
      const wasFree = ({ kind: other }: Offer): boolean =>
        before.offers.some((one) => one.kind === other && !one.isCovered);
      const [focus] = visit.observations.at(-1)?.lines.focus ?? [];
      this.worked.push({
        movesFocus: focus !== 'the page' && !focus.startsWith(`${control.tag} `),
        ...{ offer, approach, ran: search.note(offer, marks), hasLeft: hasLeft() },
        lasting: this.offers.filter((other) => !other.isCovered && wasFree(other)),
        staysPut:
          !hasLeft() &&
          !href &&
          this.offers.every((other) => this.known.has(other.kind) && !(other.isCovered && wasFree(other))),
      });
    }
    if (action === 'type' && leads) await this.take({ action: 'enter', control });
    if (!hasLeft()) return;
    await this.take({ action: 'back' });
    if (hasLeft()) await this.reopen();
  }

  async run(): Promise<void> {
    const { visit } = this;
    this.offers = await visit.tab.inTime(visit.tab.page.evaluate(() => window.__phantomControls.offers()));
    for (const { kind } of this.offers) this.atFirst.add(kind);
    while (!visit.hasEnded && visit.steps.length < MAX_STEPS) {
      const offer = this.choose();
      const isBlocked = this.trail.length > 0 && this.offers.some((other) => other.isCovered && this.isWanted(other));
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
