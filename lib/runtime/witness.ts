/** `phantom verify` puts this in the page, to learn which splits run. */
export interface RuntimeWitness {
  ran(mark: string): void;
  rendered(mark: string, standIn: object, isShown: boolean): void;
}

export const witness = (): RuntimeWitness | undefined =>
  (globalThis as { __phantomWitness?: RuntimeWitness }).__phantomWitness;
