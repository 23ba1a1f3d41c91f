import type { Guesses } from '../cold';
import type { Flow } from '../flow';
import type { Verdicts } from '../observations/verdicts';
import { Navigation } from './navigation';
import { Neighbours } from './neighbours';
import { liftSetups } from './package-setups';
import { Tails } from './tails';
import { Effects } from './top-level-effects';

/** What the proofs may ask about the app. */
export interface Knowledge extends Flow, Omit<Guesses, 'candidates'> {
  verdicts: Verdicts;
  effects: Effects;
  neighbours: Neighbours;
  navigation: Navigation;
  tails: Tails;
}

export function learn(flow: Flow, verdicts: Verdicts, { hidings, routeGuesses }: Guesses): Knowledge {
  return {
    ...flow,
    verdicts,
    hidings,
    routeGuesses,
    effects: new Effects(flow.app, liftSetups(flow.app)),
    neighbours: new Neighbours(flow),
    navigation: new Navigation(flow),
    tails: new Tails(flow),
  };
}
