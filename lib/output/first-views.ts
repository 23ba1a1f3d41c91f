import { toPattern } from '../analysis/app/url-patterns';
import { isSplit, type ComponentDecision, type Decision } from '../analysis/decisions';

/** For each route's URL, signed out and signed in: the splits that its first view loads. No two lists are the same. */
export function splitsOfFirstViews(decisions: Decision[]): ComponentDecision[][] {
  const splits = decisions.filter((one) => one.kind === 'component').filter(isSplit);
  const urls = new Set([
    '/',
    ...splits.flatMap(({ paths = [] }) => paths.map((path) => toPattern(path, false).sample)),
  ]);
  const states = [
    ({ urlPattern }: ComponentDecision) => urlPattern,
    ({ gated, signedOutPattern, urlPattern }: ComponentDecision) => !gated && (signedOutPattern ?? urlPattern),
  ];
  const views = new Map<string, ComponentDecision[]>();
  for (const patternOf of states) {
    const shown = splits.flatMap((split) => {
      const source = patternOf(split);
      return source ? { split, pattern: new RegExp(source, 'i') } : [];
    });
    for (const url of urls) {
      const view = shown.filter(({ pattern }) => pattern.test(url) || pattern.test(`/#${url}`));
      if (view.length)
        views.set(
          String(view.map(({ split }) => split.id)),
          view.map(({ split }) => split),
        );
    }
  }
  return [...views.values()];
}
