import type { Guesses } from '../cold';
import type { Flow } from '../flow';
import type { Verdicts } from '../observations/verdicts';
import { EagerImports } from './eager-imports';
import { Navigation } from './navigation';
import { Neighbours } from './neighbours';
import { liftSetups } from './package-setups';
import { Tails } from './tails';
import { Effects } from './top-level-effects';

/** What the proofs may ask about the app. */
export interface Knowledge extends Flow, Omit<Guesses, 'candidates'> {
  verdicts: Verdicts;
  effects: Effects;
  eager: EagerImports;
  neighbours: Neighbours;
  navigation: Navigation;
  tails: Tails;
}

export function learn(flow: Flow, verdicts: Verdicts, { hidings, routeGuesses }: Guesses): Knowledge {
  const effects = new Effects(flow.links, liftSetups(flow.app));
  const tails = new Tails(flow);
  return {
    ...flow,
    verdicts,
    hidings,
    routeGuesses,
    effects,
    eager: new EagerImports(flow.app, effects),
    neighbours: new Neighbours(flow),
    navigation: new Navigation(flow, tails.conducts),
    tails,
  };
}
