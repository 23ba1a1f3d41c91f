import type { Built } from '../builds/builder';
import { inTurns } from '../in-turns';
import { OUT_OF_TIME, type Settings } from '../settings';
import { Places } from './places';
import { readPage } from './read-page';
import { SIZES, type Journey, type Size, type Step } from './steps';
import { Tab, Unsettled, type Stage } from './tab';
import { Visit, type Recording } from './visit';
import { ControlWorker, type Search } from './work-controls';

const MAX_COLD_JOURNEYS = 24;

export interface Exploration {
  journeys: Map<Journey, Recording>;
  /** The URLs that were opened. */
  urls: string[];
  /** What was left out, for lack of time or as more of a kind. */
  omissions: string[];
}

type Start = Omit<Journey, 'steps'>;

/** Finds journeys on the split build, where it shows which controls lead to a split, and records them as it goes. */
export class Explorer {
  private readonly journeys = new Map<Journey, Recording>();
  private readonly visits: Visit[] = [];
  private readonly omissions: string[] = [];
  /** By size: the pages that were read, after redirects, and the URL that led to each. */
  private readonly pages = { desktop: new Map<string, string>(), phone: new Map<string, string>() };
  private readonly places: Places;

  constructor(
    private readonly stage: Stage,
    private readonly built: Built,
    private readonly settings: Settings,
    private readonly deadline: number,
  ) {
    this.places = new Places(settings.urls, built, built.base);
  }

  private readonly isOver = (): boolean => Date.now() > this.deadline;

  private hasRun(mark: string, size: Size): boolean {
    return this.visits.some(
      ({ tab, testimonies }) => tab.size === size && testimonies.some(({ ran }) => ran.includes(mark)),
    );
  }

  private async travel(what: string, start: Start, goOn: (visit: Visit) => Promise<unknown>): Promise<void> {
    const title = `${what} ${start.url} (${start.size})`;
    if (this.isOver() && this.visits.length) return void this.omissions.push(`${title}: ${OUT_OF_TIME}`);
    this.settings.progress(`Split build: ${title}`);
    await Tab.use(this.stage, this.built, { ...start, take: 0 }, async (tab) => {
      const visit = new Visit(tab);
      this.visits.push(visit);
      await visit.take({ action: 'open', url: start.url });
      // Between two steps the page may hang, or replace itself. The steps so far still count.
      if (!visit.hasEnded)
        await goOn(visit).catch((error: Error) => {
          if (!(error instanceof Unsettled) && !/context was destroyed/.test(error.message)) throw error;
          this.omissions.push(`${title}: the page stopped answering`);
        });
      const { steps, observations, testimonies } = visit;
      this.journeys.set({ ...start, steps }, { observations, testimonies });
    });
  }

  private read(url: string, size: Size, saveData: boolean): Promise<void> {
    return this.travel('reading', { url, size, saveData }, async (visit) => {
      if (this.pages[size].has(visit.url)) return;
      this.pages[size].set(visit.url, url);
      for (const link of await readPage(visit)) this.places.addLink(link);
    });
  }

  private async workControls(size: Size): Promise<void> {
    const cold: [Start, Step[]][] = [];
    const sought = this.built.splits.filter(({ kind }) => kind !== 'route');
    const shared = {
      tried: new Set<string>(),
      hasRun: (label: string) => sought.every((split) => split.label !== label || this.hasRun(split.mark, size)),
      isOpen: () => size === 'desktop' && sought.some(({ mark }) => !this.hasRun(mark, size)),
      isOver: this.isOver,
    };
    await inTurns([...this.pages[size].values()], (url) => {
      const start = { url, size, saveData: true };
      const search: Search = { ...shared, onLead: (steps) => size === 'desktop' && cold.push([start, steps]) };
      return this.travel('working the controls of', start, (visit) => new ControlWorker(visit, search).run());
    });
    await inTurns(cold.slice(0, MAX_COLD_JOURNEYS), ([start, steps]) =>
      this.travel('working one control of', start, async (visit) => {
        for (const step of steps) await visit.take(step);
      }),
    );
  }

  async explore(): Promise<Exploration> {
    const { places, stage } = this;
    const sizes = Object.keys(SIZES) as Size[];
    const scripted = [...stage.script.journeys.keys()].flatMap((name) => sizes.map((size) => ({ name, size })));
    await inTurns(scripted, ({ name, size }) =>
      this.travel(`running \`${name}\` on`, { url: places.urls[0], size, saveData: true }, (visit) =>
        visit.take({ action: 'script', name }),
      ),
    );
    await inTurns(places.urls, (url) => this.read(url, 'desktop', true));
    const known = places.urls.length;
    places.addGuesses();
    await inTurns(places.urls.slice(known), (url) => this.read(url, 'desktop', true));
    await this.workControls('desktop');
    // These are the journeys that run as most visits do, with chunks fetched ahead.
    await inTurns(places.urls, (url) => this.read(url, 'phone', false));
    await this.workControls('phone');

    const opened = new Set([...this.journeys.keys()].map(({ url }) => url));
    const skipped = [...places.skipped].filter((url) => !opened.has(url));
    const more = skipped.length ? [`${skipped.length} more links like those visited, such as ${skipped[0]}`] : [];
    const urls = places.urls.filter((url) => opened.has(url));
    return { journeys: this.journeys, urls, omissions: [...this.omissions, ...more] };
  }
}
