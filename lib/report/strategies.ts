import type { Decision, Strategy } from '../analysis/decisions';
import { html, type Content, type Markup } from './html';

type Label = Strategy | 'handler' | 'import';

const MEANINGS: Record<Label, string> = {
  route: 'A page. It loads beside the entry at its own URL, and otherwise when the user goes there.',
  viewport: 'A section further down. It loads as the user scrolls near it.',
  interaction: 'A dialog or a branch that is not shown at first. It loads when it opens.',
  idle: 'A component that shows nothing. It loads when the browser is idle.',
  immediate: 'A component that can have no placeholder. It loads straight after the first render.',
  import: 'A heavy import that no first render needs. It loads before the event that leads to its use.',
  handler: 'Code that only an event runs. It loads for that event.',
};

export function labelOf(decision: Decision): Label {
  if (decision.kind === 'function') return 'handler';
  return decision.isImport ? 'import' : (decision.strategy as Strategy);
}

const tag = (label: Label): Markup =>
  html`<span class="tag ${label === 'route' ? 'early' : 'late'}" title="${MEANINGS[label]}">${label}</span>`;

export const strategyOf = (decision: Decision): Markup => tag(labelOf(decision));

/** What the labels of these splits mean. */
export function strategyLegend(decisions: Decision[]): Content {
  const used = new Set(decisions.map(labelOf));
  const labels = (Object.keys(MEANINGS) as Label[]).filter((label) => used.has(label));
  return (
    labels.length > 0 &&
    html`<ul class="strategies">
      ${labels.map((label) => html`<li>${tag(label)} <span>${MEANINGS[label]}</span></li>`)}
    </ul>`
  );
}
