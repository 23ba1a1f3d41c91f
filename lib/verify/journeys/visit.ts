import { messageOf } from '../../pipeline/build';
import type { Testimony } from '../page/witness';
import { prepareLanding } from './landing';
import { observe, type Observation } from './observe';
import { perform } from './perform';
import type { Journey, Move, Step } from './steps';
import { Tab, Unsettled, type Site, type Stage } from './tab';

/** One journey on one build. */
export interface Recording {
  observations: Observation[];
  testimonies: Testimony[];
}

const NEVER_SETTLES = 'the page never settles';
const UNOBSERVED: Observation = { lines: {} };

/** Takes steps in a tab, and records what follows each. */
export class Visit implements Recording {
  readonly steps: Step[] = [];
  readonly observations: Observation[] = [];
  readonly testimonies: Testimony[] = [];
  /** The URL that was scrolled through, until its document or its route changes. */
  private scrolled?: string;

  constructor(readonly tab: Tab) {}

  get hasEnded(): boolean {
    return !!this.observations.at(-1)?.failure;
  }

  get url(): string {
    return this.observations.at(-1)?.lines.URL?.[0] ?? '';
  }

  private async isWhole({ action }: Move, { sightings }: Testimony): Promise<boolean> {
    const { page } = this.tab;
    if (action === 'scroll') this.scrolled = page.url();
    else if (['open', 'reload'].includes(action) || this.scrolled !== page.url()) this.scrolled = undefined;
    if (action === 'scroll' || sightings.every(({ isShown }) => isShown)) return true;
    return !!this.scrolled && !(await page.evaluate(() => !!document.querySelector('[data-phantom]')));
  }

  private async record(step: Step, isWanted: boolean): Promise<Observation> {
    const { tab } = this;
    const { page } = tab;
    if (this.steps.length === 1) await tab.prepare();
    const land = await tab.inTime(prepareLanding(tab, step));
    const outcome = await perform(tab, step);
    // A message that a timer takes away again is gone once the page has settled.
    let passing: string[] | undefined;
    const readPassing = async (): Promise<void> => {
      passing = await page.evaluate(() => window.__phantomProbe.textInView(window.__phantomStillness.restless));
    };
    await tab.settle('control' in step ? () => tab.inTime(readPassing()) : undefined);
    const landing = land && (await tab.inTime(land(), 2));
    const testimony = await tab.inTime(page.evaluate(() => window.__phantomWitness.testify()));
    this.testimonies.push(testimony);
    const isWhole = await tab.inTime(this.isWhole(step, testimony));
    if (!isWanted) {
      await tab.inTime(page.evaluate(() => void window.__phantomProbe.shifts.splice(0)));
      return UNOBSERVED;
    }
    step.isWhole ??= isWhole;
    const observation = await tab.inTime(observe(tab, { ...step, isWhole: step.isWhole && isWhole }));
    const { lines } = observation;
    lines.landing = landing;
    lines.outcome = [outcome ?? 'done'];
    lines['passing text'] = (passing ?? []).filter((text) => !lines['text in view']?.includes(text));
    return observation;
  }

  skip(step: Step): void {
    if (this.hasEnded) return;
    this.steps.push(step);
    this.observations.push(UNOBSERVED);
    this.testimonies.push({ ran: [], sightings: [] });
  }

  /** Does nothing once a step has failed. */
  async take(step: Step, isWanted = true): Promise<void> {
    if (this.hasEnded) return;
    this.steps.push(step);
    const observation = await this.record(step, isWanted).catch((error): Observation => {
      this.tab.stage.signal.throwIfAborted();
      const cause = messageOf(error).split('\n')[0];
      const failure = error instanceof Unsettled ? `${NEVER_SETTLES}: ${cause}` : cause;
      return { failure, lines: { outcome: [error instanceof Unsettled ? NEVER_SETTLES : cause] } };
    });
    this.observations.push(observation);
  }
}

/**
 * Takes a journey's steps again, on any build. With `only`, it goes no further than the last of those steps, and the
 * others have nothing to compare.
 */
export function replay(stage: Stage, site: Site, journey: Journey, take: number, only?: number[]): Promise<Recording> {
  const steps = only ? journey.steps.slice(0, Math.max(...only) + 1) : journey.steps;
  return Tab.use(stage, site, { ...journey, take }, async (tab) => {
    const visit = new Visit(tab);
    for (const [at, step] of steps.entries()) {
      const isWanted = only?.includes(at) ?? true;
      if (!isWanted && step.action === 'look' && steps[at + 1].action === 'look') visit.skip(step);
      else await visit.take(step, isWanted);
    }
    return { observations: visit.observations, testimonies: visit.testimonies };
  });
}
