import { kB } from '../output/summary';
import { html, type Content, type Markup } from './html';
import type { Report } from './model';
import { gzipOf, type Script, type Split } from './splits';
import type { RouteView } from './routes';
import { strategyOf } from './strategies';

export const percent = (part: number, whole: number): string => {
  const share = whole ? (100 * part) / whole : 0;
  return share > 0 && share < 1 ? '<1%' : `${Math.round(share)}%`;
};

function slice(kind: string, part: number, whole: number, title: string): Content {
  const width = ((100 * part) / whole).toFixed(2);
  return part > 0 && html`<i class="${kind}" style="width:${width}%" title="${title}"></i>`;
}

function splitList(title: string, splits: Split[], otherwise: string): Markup {
  const item = ({ decision, scripts }: Split): Markup =>
    html`<li><b>${decision.name}</b> ${strategyOf(decision)} <span class="size">${kB(gzipOf(scripts))}</span></li>`;
  return html`<div>
    <h3>${title}</h3>
    ${
      splits.length
        ? html`<ul>
            ${splits.map(item)}
          </ul>`
        : html`<p class="muted">${otherwise}</p>`
    }
  </div>`;
}

function routeRow(
  { label, js: firstView, routes, first, deferred, later, unsplit: own }: RouteView,
  { entry, scripts, unsplit }: Report,
): Markup {
  const total = gzipOf(scripts);
  const part = (kind: string, name: string, files: Script[]): Content =>
    slice(kind, gzipOf(files), total, `${name}: ${kB(gzipOf(files))}`);
  return html`<details class="route" data-row>
    <summary>
      <code class="path">${label}</code>
      <span class="bar" aria-hidden="true">
        ${part('entry', 'Entry', entry)}${part('first', 'Route', first)}${part('later', 'Deferred', later)}
      </span>
      <span class="size"><b>${kB(firstView)}</b></span>
      <span class="size muted">${percent(firstView, own ?? unsplit)}</span>
      <span class="size muted">${later.length > 0 && `+${kB(gzipOf(later))}`}</span>
    </summary>
    <div class="lists">
      ${splitList('Beside the entry', routes, first.length ? 'The chunks that the app or its framework loads by itself.' : 'Nothing: the entry holds it.')}
      ${splitList('Deferred', deferred, 'Nothing.')}
    </div>
  </details>`;
}

export function routesPicture(report: Report): Markup {
  return html`<ul class="legend">
      <li><i class="entry"></i>Entry</li>
      <li><i class="first"></i>The route's chunks, beside the entry</li>
      <li><i class="later"></i>Deferred on this route</li>
      <li><i class="rest"></i>The rest of the app</li>
    </ul>
    <div class="route-head" aria-hidden="true">
      <span>Route</span><span></span><span class="size">First view</span><span class="size">Of unsplit</span>
      <span class="size">Later</span>
    </div>
    ${report.routes.map((view) => routeRow(view, report))}`;
}

export function entryPicture({ shares }: Report): Markup {
  return html`<div class="bar shares" aria-hidden="true">
      ${shares.map(({ name, fraction }, index) => slice(`share${index}`, fraction, 1, name))}
    </div>
    <ul class="legend">
      ${shares.map(
        ({ name, fraction }, index) =>
          html`<li><i class="share${index}"></i>${name} <b>${percent(fraction, 1)}</b></li>`,
      )}
    </ul>`;
}
