/** What a reason says, and what would free the code. `{name}` stands for a fact. */
export interface Wording {
  says: string;
  advice?: string;
}

export const VERIFY = 'run `phantom verify --write`, which tries it in your app';

export const fillIn = (text: string, factOf: (name: string) => string): string =>
  text.replace(/\{(\w+)\}/g, (_, name: string) => factOf(name));
