// A reason is a code with its facts. The command line, the report and the manual take their words from here.
import { CALLS } from './calls';
import { COMPONENTS } from './components';
import { fillIn, type Wording } from './entry';
import { GUESSES } from './guesses';
import { MODULES, WEIGHTS } from './modules';

const CATALOGUE = { ...GUESSES, ...COMPONENTS, ...CALLS, ...MODULES, ...WEIGHTS };

export type ReasonCode = keyof typeof CATALOGUE;

type Fact = string | number | Reason;

export interface Reason {
  code: ReasonCode;
  facts: Record<string, Fact>;
}

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;
type NamesOf<Code extends ReasonCode> = NamesIn<(typeof CATALOGUE)[Code][keyof (typeof CATALOGUE)[Code]]>;
type FactsOf<Code extends ReasonCode> = [NamesOf<Code>] extends [never] ? [] : [Record<NamesOf<Code>, Fact>];

export const because = <Code extends ReasonCode>(code: Code, ...[facts]: FactsOf<Code>): Reason => ({
  code,
  facts: facts ?? {},
});

function fill(text: string, { facts }: Reason): string {
  return fillIn(text, (name) => {
    const fact = facts[name];
    return typeof fact === 'object' ? wordingOf(fact) : String(fact);
  });
}

export const wordingOf = (reason: Reason): string => fill(CATALOGUE[reason.code].says, reason);

/** Its own, or else that of a reason which it gives in turn. */
export function adviceOf(reason: Reason): string | undefined {
  const { advice } = CATALOGUE[reason.code] as Wording;
  const inner = Object.values(reason.facts).find((fact) => typeof fact === 'object');
  return advice ? fill(advice, reason) : inner && adviceOf(inner);
}
