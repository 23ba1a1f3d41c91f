import { html, Markup, type Content } from '../../report/html';
import { STYLE } from '../../report/style';
import type { Finding } from '../compare/recordings';
import { SIZES, type Size } from '../journeys/steps';
import type { Box } from '../page/read';
import type { Gallery, ReportedDifference, Result, Screenshots } from '../result';
import {
  causeOf,
  describeSplit,
  excerpt,
  GAIN_HEADS,
  GAIN_METHOD,
  gainCells,
  hasPassed,
  UNSENT,
  verdictOf,
} from './wording';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const OWN_STYLE = `
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 14px; margin: 10px 0; }
.pair.phone { max-width: 620px; }
figure { margin: 0; }
figure div { position: relative; line-height: 0; }
figure img { width: 100%; outline: 1px solid var(--line); }
figure mark { position: absolute; outline: 2px solid #e11d48; background: none; }
figcaption { color: var(--muted); }
.findings { table-layout: fixed; overflow-wrap: anywhere; }
.findings tr > :first-child { width: 170px; }
.verdict { border-left: 6px solid #e11d48; font-size: 16px; }
.verdict.ok { border-left-color: #16a34a; }
`;

function sideBySide(shots: Screenshots, size: Size, area?: Box): Markup {
  const { width, height } = SIZES[size];
  const share = (part: number, whole: number): string => `${((part / whole) * 100).toFixed(1)}%`;
  const place =
    area &&
    `left:${share(area.x, width)};top:${share(area.y, height)};width:${share(area.width, width)};height:${share(area.height, height)}`;
  const figure = (name: string, png?: Buffer): Markup =>
    html`<figure>
      <figcaption>${name}${!png && ': no screenshot could be taken'}</figcaption>
      <div>
        ${png && html`<img alt="The ${name.toLowerCase()} app" src="data:image/png;base64,${png.toString('base64')}" />`}
        ${place && html`<mark style="${place}"></mark>`}
      </div>
    </figure>`;
  return html`<div class="pair ${size}">${figure('Unsplit', shots.unsplit)}${figure('Split', shots.split)}</div>`;
}

const items = (lines: string[]): Content => lines.map((line) => html`<li>${line}</li>`);

function findingRow({ aspect, unsplit, split }: Finding): Markup {
  const cell = (lines: string[]): Markup =>
    html`<td>
      <ul>
        ${items(excerpt(lines, 12, 400))}
      </ul>
    </td>`;
  return html`<tr>
    <th>${aspect}</th>
    ${aspect === 'screenshot' ? html`<td></td>` : cell(unsplit)}${cell(split)}
  </tr>`;
}

function differenceCard(difference: ReportedDifference, shots: Screenshots): Markup {
  const { size, steps, findings } = difference;
  return html`<section class="card">
    <h2>${causeOf(difference)}</h2>
    <p class="lead">At the ${size} size:</p>
    <ol>
      ${items(steps)}
    </ol>
    <table class="findings">
      <thead>
        <tr>
          <th>What differs</th>
          <th>Unsplit</th>
          <th>Split</th>
        </tr>
      </thead>
      <tbody>
        ${findings.map(findingRow)}
      </tbody>
    </table>
    ${sideBySide(shots, size, findings.find(({ area }) => area)?.area)}
  </section>`;
}

const listCard = (title: string, lines: string[]): Content =>
  lines.length > 0 &&
  html`<section class="card">
    <h2>${title}</h2>
    <ul>
      ${items(lines)}
    </ul>
  </section>`;

function gainsCard({ urls }: Result): Markup {
  const row = ([first, ...rest]: string[]): Markup =>
    html`<tr>
      <th>${first}</th>
      ${rest.map((cell) => html`<td class="size">${cell}</td>`)}
    </tr>`;
  return html`<section class="card">
    <h2>Gains</h2>
    <p class="lead">${GAIN_METHOD}.</p>
    <div class="body">
      <table>
        <thead>
          ${row(GAIN_HEADS)}
        </thead>
        <tbody>
          ${urls.map(gainCells).map(row)}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** One file that works offline, and runs no script. */
export function renderResult(result: Result, gallery: Gallery): string {
  const { differences, observed } = result;
  const firstViews = gallery.firstViews.map(
    (view, at) =>
      html`<details ${!at && 'open'}>
        <summary>${view.url} (${view.size})</summary>
        ${sideBySide(view, view.size)}
      </details>`,
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <title>phantom verify</title>
        ${new Markup(`<style>${STYLE}${OWN_STYLE}</style>`)}
      </head>
      <body>
        <header>
          <div><h1>phantom verify</h1></div>
        </header>
        <main>
          <p class="card verdict ${hasPassed(result) && 'ok'}">${verdictOf(result)}</p>
          ${differences.map((difference, at) => differenceCard(difference, gallery.differences[at]))}
          ${gainsCard(result)} ${listCard('Not reached, and so not verified', result.notReached.map(describeSplit))}
          ${listCard('Left out', result.omissions)} ${listCard(UNSENT, result.unsent)}
          ${observed && listCard(`Wrote ${observed.file}`, observed.notes)}
          ${listCard('Verified', result.verified.map(describeSplit))}
          <section class="card">
            <h2>First views</h2>
            ${firstViews}
          </section>
        </main>
      </body>
    </html>`.text;
}
