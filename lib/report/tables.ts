import type { Decision } from '../analysis/decisions';
import { kB, kilobytes } from '../output/summary';
import { otherImporters } from '../size/heaviest';
import { html, prose, type Content, type Markup } from './html';
import { reasonToStay } from './missed-savings';
import type { Report } from './model';
import { gzipOf, type Script } from './splits';
import { strategyLegend, strategyOf } from './strategies';

function place({ name, sourceFile, line }: Decision): Markup {
  return html`<th scope="row"><b>${name}</b> <span class="place">${sourceFile.slice(1)}:${line}</span></th>`;
}

function table(columns: string[], rows: Content[], otherwise: string): Markup {
  if (!rows.length) return html`<p class="muted">${otherwise}</p>`;
  const heading = (column: string): Markup =>
    html`<th scope="col" class="${/^(Gzipped|Emitted|Chunks|Source)$/.test(column) && 'size'}">${column}</th>`;
  return html`<table>
    <thead>
      <tr>
        ${columns.map(heading)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells) =>
          html`<tr data-row>
            ${cells}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

function sizes(scripts: Script[]): Markup {
  const bytes = scripts.reduce((sum, script) => sum + script.bytes, 0);
  return html`<td class="size"><b>${kB(gzipOf(scripts))}</b></td>
    <td class="size muted">${kB(bytes)}</td>`;
}

export function splitsTable({ splits }: Report): Markup {
  const rows = splits.map(({ decision, scripts }) => {
    const group = decision.kind === 'component' && decision.group;
    return html`${place(decision)}
      <td>${strategyOf(decision)} ${group && html`<span class="place">${group}</span>`}</td>
      ${sizes(scripts)}
      <td class="size muted">${scripts.length}</td>
      <td>
        <ul>
          ${decision.reasons.map((reason) => html`<li>${prose(reason)}</li> `)}
        </ul>
      </td>`;
  });
  return html`${strategyLegend(splits.map(({ decision }) => decision))}
  ${table(['Name', 'Strategy', 'Gzipped', 'Emitted', 'Chunks', 'Why'], rows, 'Nothing was split.')}`;
}

export function heavyTable({ heavy }: Report): Markup {
  const rows = heavy.map(
    (thing) =>
      html`<th scope="row">
          <b>${thing.name}</b> <span class="muted">${thing.where}</span>
          <span class="place">${thing.chain.join(' › ')}</span> <span class="place">${otherImporters(thing)}</span>
        </th>
        <td class="size"><b>${kB(thing.js)}</b></td>
        <td>${prose(thing.reason)}</td>
        <td>${prose(thing.remedy)}</td>`,
  );
  return table(
    ['Name, and the imports that lead to it', 'Gzipped', 'Why it stays', 'What would free it'],
    rows,
    'None.',
  );
}

export function missedTable({ missed, heavy }: Report): Markup {
  const rows = missed.map(
    ({ decision, reason, remedy }) =>
      html`${place(decision)}
        <td class="size"><b>${kilobytes(decision.size)}</b></td>
        <td>${prose(reason)}</td>
        <td>${prose(remedy)}</td>`,
  );
  const otherwise = heavy.length
    ? 'No one component or handler holds a saving. The table above has what is heavy.'
    : 'None.';
  return table(['Name', 'Source', 'Why it stays', 'What would free it'], rows, otherwise);
}

export function keptTable({ kept }: Report): Markup {
  const rows = kept.map(
    (decision) =>
      html`${place(decision)}
        <td>${prose(reasonToStay(decision))}</td>`,
  );
  return table(['Name', 'Why it stays'], rows, 'None.');
}

export function scriptsTable({ scripts, splits }: Report): Markup {
  const users = new Map(scripts.map((script) => [script, new Set<string>()]));
  for (const split of splits) for (const script of split.scripts) users.get(script)?.add(split.decision.name);
  const rows = [...users].map(
    ([script, names]) =>
      html`<th scope="row"><code>${script.name}</code></th>
        ${sizes([script])}
        <td>${script.initial ? 'the entry' : [...names].join(', ') || 'the app itself, on demand'}</td>`,
  );
  return table(['File', 'Gzipped', 'Emitted', 'Loaded by'], rows, 'None.');
}
