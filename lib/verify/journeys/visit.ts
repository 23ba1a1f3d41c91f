import { messageOf } from '../../pipeline/build';
import type { Testimony } from '../page/witness';
import { prepareLanding } from './landing';
import { afterRush, observe, type Observation } from './observe';
import { perform } from './perform';
import type { Journey, Move, Step } from './steps';
import { Tab, Unsettled, type Site, type Stage } from './tab';

/** One journey on one build. */
export interface Recording {
  observations: Observation[];
  testimonies: Testimony[];
}

const NEVER_SETTLES = 'the page never settles';
const SILENCE: Testimony = { ran: [], sightings: [] };
const UNOBSERVED: Observation = { lines: {} };

/** Runs in the page. */
const isTyping = (): boolean => !!document.activeElement?.matches(':read-write');

/** Takes steps in a tab, and records what follows each. */
export class Visit implements Recording {
  readonly steps: Step[] = [];
  readonly observations: Observation[] = [];
  readonly testimonies: Testimony[] = [];
  /** The URL that was scrolled through, until its document or its route changes. */
  private scrolled?: string;
  private testimony?: Testimony;

  constructor(readonly tab: Tab) {}

  get hasEnded(): boolean {
    return this.tab.isOutOfTime || !!this.observations.at(-1)?.failure;
  }

  get hasScrolled(): boolean {
    return !!this.scrolled;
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
    const endsRush = !!this.steps.at(-2)?.isRushed;
    if (step.isRushed) tab.hold();
    else if (step.action === 'click' && !endsRush)
      step.keys ??= tab.site.isWarm?.(tab.chunks) ? 'at once' : 'once shown';
    const land = await tab.inTime(prepareLanding(tab, step));
    const outcome = await perform(tab, step);
    if (tab.isHolding) await tab.settle();
    if (step.isRushed) return UNOBSERVED;
    tab.release();
    // A message that a timer takes away again is gone once the page has settled.
    let passing: string[] | undefined;
    const readPassing = async (): Promise<void> => {
      passing = await page.evaluate(() => window.__phantomProbe.textInView(window.__phantomStillness.restless));
    };
    await tab.settle('control' in step ? () => tab.inTime(readPassing()) : undefined);
    if (step.keys === 'once shown' && (await tab.inTime(page.evaluate(isTyping)))) {
      await page.keyboard.type('q');
      await tab.settle();
    }
    const landing = land && (await tab.inTime(land(), 2));
    const testimony = await tab.inTime(page.evaluate(() => window.__phantomWitness.testify()));
    this.testimony = testimony;
    const isWhole = await tab.inTime(this.isWhole(step, testimony));
    if (!isWanted) {
      await tab.inTime(
        page.evaluate(() => void [window.__phantomProbe.shifts.splice(0), window.__phantomGestures.take()]),
      );
      return UNOBSERVED;
    }
    step.isWhole ??= isWhole;
    const observation = await tab.inTime(observe(tab, { ...step, isWhole: step.isWhole && isWhole }));
    const { lines } = observation;
    lines.landing = landing;
    lines.outcome = [outcome ?? 'done'];
    lines['passing text'] = (passing ?? []).filter((text) => !lines['text in view']?.includes(text));
    return endsRush ? afterRush(observation, step) : observation;
  }

  skip(step: Step): void {
    if (this.hasEnded) return;
    this.steps.push(step);
    this.observations.push(UNOBSERVED);
    this.testimonies.push(SILENCE);
  }

  /** Does nothing once a step has failed. A step that time runs out on is not kept. */
  async take(step: Step, isWanted = true): Promise<void> {
    if (this.hasEnded) return;
    this.steps.push(step);
    this.testimony = undefined;
    const observation = await this.tab.inBudget(this.record(step, isWanted)).catch((error): Observation => {
      this.tab.stage.signal.throwIfAborted();
      const cause = messageOf(error).split('\n')[0];
      const failure = error instanceof Unsettled ? `${NEVER_SETTLES}: ${cause}` : cause;
      return { failure, lines: { outcome: [error instanceof Unsettled ? NEVER_SETTLES : cause] } };
    });
    if (this.tab.isOutOfTime) return void this.steps.pop();
    this.observations.push(observation);
    this.testimonies.push(this.testimony ?? SILENCE);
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
