import type { Split } from '../../observed/trial';
import type { Budget } from '../budget';
import type { Built } from '../builds/builder';
import { inTurns } from '../in-turns';
import { OUT_OF_TIME, type Settings } from '../settings';
import { Places } from './places';
import { linksOf, readPage } from './read-page';
import { rushedOpening, rushesOn, type Worked } from './rush';
import type { Journey, Size, Step } from './steps';
import { Tab, Unsettled, type Stage } from './tab';
import { Visit, type Recording } from './visit';
import { ControlWorker, type Search } from './work-controls';

const MAX_RUSHES = 24;

export interface Exploration {
  journeys: Map<Journey, Recording>;
  /** The URLs that were opened. */
  urls: string[];
  /** What was left out, for lack of time or as more of a kind. */
  omissions: string[];
}

type Start = Omit<Journey, 'steps'>;
type Like = Partial<Start & { isRushed: boolean }>;

const COLD = { size: 'desktop', saveData: true } as const;

/**
 * Finds journeys on the split build, where it shows which controls lead to a split, and records them as it goes. What
 * can verify the most bytes comes first, since time may run out.
 */
export class Explorer {
  private readonly journeys = new Map<Journey, Recording>();
  private readonly visits: { start: Like; visit: Visit }[] = [];
  private readonly omissions: string[] = [];
  /** The pages that were opened, after redirects: the URL that led to each, and the controls worked there at first, and later. */
  private readonly pages = new Map<string, { url: string; isWhole?: boolean; worked: Worked[]; again: Worked[] }>();
  /** By a control's kind: the marks of the splits that ran after it. */
  private readonly leads = new Map<string, string[]>();
  private readonly places: Places;

  constructor(
    private readonly stage: Stage,
    private readonly built: Built,
    private readonly settings: Settings,
    private readonly budget: Budget,
  ) {
    this.places = new Places(settings.urls, built);
  }

  /** Whether it has run in any journey, or in those that start like this. */
  private hasRun({ mark }: Split, like: Like = {}): boolean {
    const isLike = (start: Like): boolean =>
      Object.entries(like).every(([key, value]) => start[key as keyof Like] === value);
    return this.visits.some(
      ({ start, visit }) => isLike(start) && visit.testimonies.some(({ ran }) => ran.includes(mark)),
    );
  }

  private async travel(
    what: string,
    start: Start,
    goOn: (visit: Visit) => Promise<unknown>,
    first?: Step,
  ): Promise<void> {
    const title = `${what} ${start.url} (${start.size})`;
    if (this.budget.isOver) return void this.omissions.push(`${title}: ${OUT_OF_TIME}`);
    this.settings.progress(`Split build: ${title}`);
    await Tab.use(this.stage, this.built, { ...start, take: 0 }, async (tab) => {
      const visit = new Visit(tab);
      this.visits.push({ start: { ...start, isRushed: !!first?.isRushed }, visit });
      await visit.take(first ?? { action: 'open', url: start.url });
      // Between two steps the page may hang, or replace itself. The steps so far still count.
      if (!visit.hasEnded)
        await goOn(visit).catch((error: Error) => {
          if (tab.isOutOfTime) return;
          if (!(error instanceof Unsettled) && !/context was destroyed/.test(error.message)) throw error;
          this.omissions.push(`${title}: the page stopped answering`);
        });
      if (tab.isOutOfTime) this.omissions.push(`${title}: ${OUT_OF_TIME}`);
      const { steps, observations, testimonies } = visit;
      if (steps.length) this.journeys.set({ ...start, steps }, { observations, testimonies });
    });
  }

  /** `like`: the journeys in which each split is sought. A blind search goes on while one has not been found. */
  private searchFor(like: Like, isBlind: boolean): Search {
    const { splits, weigh } = this.built;
    const marked = (marks: string[]): Split[] => splits.filter(({ mark }) => marks.includes(mark));
    const isSought = (split: Split): boolean => split.kind !== 'route' && !this.hasRun(split, like);
    return {
      tried: new Set(),
      promises: ({ kind, needs }) => weigh(marked([...needs, ...(this.leads.get(kind) ?? [])]).filter(isSought)),
      isOpen: () => isBlind && splits.some((split) => !split.hasPlaceholder && isSought(split)),
      note: ({ kind, needs }, marks) => {
        const ran = marked([...marks, ...needs]).filter((split) => !split.hasPlaceholder && this.hasRun(split));
        if (!this.leads.has(kind)) this.leads.set(kind, marks);
        if (!ran.length) return 'nothing';
        return ran.some((split) => split.kind === 'route' || split.kind === 'component') ? 'component' : 'function';
      },
    };
  }

  /** Opens each URL, the one with the most to verify first, and works and reads it with nothing fetched ahead. */
  private async workEachPage(): Promise<void> {
    const { places } = this;
    const search = this.searchFor(COLD, true);
    const taken = new Set<string>();
    const weigh = (url: string): number => places.weigh(url, (split) => !this.hasRun(split));
    const takeNext = (): Promise<void> => {
      const open = places.urls.filter((url) => !taken.has(url)).map((url) => ({ url, weight: weigh(url) }));
      const [{ url }] = open.sort((a, b) => b.weight - a.weight);
      taken.add(url);
      return this.travel('using', { url, ...COLD }, async (visit) => {
        if (this.pages.has(visit.url)) return;
        const worker = new ControlWorker(visit, search);
        this.pages.set(visit.url, { url, isWhole: visit.steps[0].isWhole, worked: worker.worked, again: [] });
        for (const link of await linksOf(visit)) places.addLink(link);
        await worker.run();
        for (const link of await linksOf(visit)) places.addLink(link);
        await readPage(visit);
      });
    };
    await inTurns(places.urls, takeNext);
    const known = places.urls.length;
    places.addGuesses();
    for (let from = known; from < places.urls.length; from = taken.size)
      await inTurns(places.urls.slice(from), takeNext);
  }

  private async rush(): Promise<void> {
    const pages = [...this.pages.values()];
    const onControls = pages.flatMap(({ url, worked }) =>
      rushesOn(worked).map((steps) => ({ url, saveData: true, steps: [{ action: 'open', url } as Step, ...steps] })),
    );
    const onOpening = pages.flatMap(({ url, worked, isWhole }, at) => {
      // Where nothing mounts late, one page stands for all.
      const steps = (!at || !isWhole) && rushedOpening(url, worked);
      return steps ? { url, saveData: false, steps } : [];
    });
    const all = [...onOpening.slice(0, 1), ...onControls, ...onOpening.slice(1)];
    if (all.length > MAX_RUSHES)
      this.omissions.push(`${all.length - MAX_RUSHES} more journeys that do not wait for a chunk`);
    await inTurns(all.slice(0, MAX_RUSHES), ({ steps: [first, ...rest], ...start }) => {
      const goOn = async (visit: Visit): Promise<void> => {
        for (const step of rest) await visit.take({ ...step });
      };
      return this.travel('not waiting on', { ...start, size: 'desktop' }, goOn, first);
    });
  }

  /** Works each page again in another manner: all of them, or those with a control whose split has not run that way. */
  private async workAgain(size: Size, saveData: boolean, isForAll = false): Promise<void> {
    const search = this.searchFor({ saveData, isRushed: false }, false);
    const pages = [...this.pages.values()].filter(
      ({ worked, again }) =>
        isForAll || (size === 'phone' ? again : worked).some(({ offer }) => search.promises(offer)),
    );
    await inTurns(pages, ({ url, again }) =>
      this.travel('using', { url, size, saveData }, async (visit) => {
        const worker = new ControlWorker(visit, search);
        await worker.run().finally(() => again.push(...worker.worked.filter(({ ran }) => ran !== 'nothing')));
        if (isForAll) await readPage(visit);
      }),
    );
  }

  async explore(): Promise<Exploration> {
    const { places, stage } = this;
    const runScripts = (size: Size): Promise<void> =>
      inTurns([...stage.script.journeys.keys()], (name) =>
        this.travel(`running \`${name}\` on`, { url: places.urls[0], size, saveData: size === 'desktop' }, (visit) =>
          visit.take({ action: 'script', name }),
        ),
      );
    await runScripts('desktop');
    await this.workEachPage();
    await this.rush();
    await runScripts('phone');
    await this.workAgain('phone', false, true);
    await this.workAgain('desktop', false);
    await this.workAgain('phone', true);

    const opened = new Set([...this.journeys.keys()].map(({ url }) => url));
    const skipped = [...places.skipped].filter((url) => !opened.has(url));
    const more = skipped.length ? [`${skipped.length} more links like those visited, such as ${skipped[0]}`] : [];
    const urls = places.urls.filter((url) => opened.has(url));
    return { journeys: this.journeys, urls, omissions: [...new Set(this.omissions), ...more] };
  }
}
