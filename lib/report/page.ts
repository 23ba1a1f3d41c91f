import { createHash } from 'node:crypto';
import { count, kB } from '../output/summary';
import { SCRIPT } from './filter';
import { html, Markup, prose } from './html';
import type { Report } from './model';
import { gzipOf } from './splits';
import { entryPicture, percent, routesPicture } from './picture';
import { STYLE } from './style';
import { heavyTable, keptTable, missedTable, scriptsTable, splitsTable } from './tables';

const SCRIPT_HASH = createHash('sha256').update(SCRIPT).digest('base64');
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${SCRIPT_HASH}'`;

function figure(name: string, value: string, note: string): Markup {
  return html`<div>
    <dt>${name}</dt>
    <dd class="muted"><b>${value}</b> ${note}</dd>
  </div>`;
}

function figures({ scripts, entry, routes, unsplit, heavy }: Report): Markup {
  const total = gzipOf(scripts);
  const mean = routes.reduce((sum, { js }) => sum + js, 0) / (routes.length || 1);
  const [largest] = heavy;
  const saved = Math.max(0, unsplit - mean);
  const cards = [
    figure('All JavaScript', kB(total), `gzipped, in ${count(scripts.length, 'file')}`),
    figure('Entry', kB(gzipOf(entry)), `${percent(gzipOf(entry), total)} of all`),
    figure('First view, mean of URLs', kB(mean), `${percent(mean, total)} of all`),
    figure('Saved against unsplit', percent(saved, unsplit), `${kB(saved)} of about ${kB(unsplit)}`),
    largest
      ? figure(largest.needed ? 'Largest that stays' : 'Largest saving', kB(largest.js), `gzipped, in ${largest.name}`)
      : figure('Missed savings', 'None', ''),
  ];
  return html`<dl>${cards}</dl>`;
}

function section(id: string, title: string, lead: string, body: Markup, isFolded = false): Markup {
  const heading = html`<h2>${title} <span class="count"></span></h2>`;
  const content = html`<p class="lead">${lead}</p>
    <div class="body">${body}</div>`;
  return isFolded
    ? html`<details class="card" id="${id}" data-rows>
        <summary>${heading}</summary>
        ${content}
      </details>`
    : html`<section class="card" id="${id}" data-rows>${heading}${content}</section>`;
}

const LEADS = {
  routes:
    'A full bar is all of the JavaScript, gzipped. Unsplit is an estimate: the entry and every split, as one file. ' +
    'Open a route to see its splits.',
  entry: 'What every route loads. Shares are of its gzipped size.',
  splits: 'Largest first. Splits that share a chunk each count it.',
  heavy: 'As phantom size lists them: what could leave, and then what a first view runs.',
  missed: 'Components and handlers that a rule kept, with an estimate of the source that each alone keeps loaded.',
  kept: 'Components and handlers that stay, and would free nothing by themselves.',
  files: 'Every script that the bundler emitted.',
};

/** One page that needs no other file. `notes` are the build's summary and warnings. */
export function renderReport(report: Report, notes: string[]): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <link rel="icon" href="data:," />
        <title>Phantom report</title>
        ${new Markup(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <header>
          <div>
            <h1>Phantom report</h1>
            <nav>
              <a href="#routes">Routes</a> <a href="#splits">Splits</a> <a href="#heavy">Heavy</a>
              <a href="#missed">Missed savings</a>
            </nav>
            <output aria-live="polite"></output>
            <input type="search" aria-label="Filter" placeholder="Filter by name, file or reason ( / )" />
          </div>
        </header>
        <main>
          <ul class="notes">
            ${notes.map((note) => html`<li>${prose(note)}</li>`)}
          </ul>
          ${figures(report)} ${section('routes', 'Routes', LEADS.routes, routesPicture(report))}
          <section class="card" id="entry">
            <h2>In the entry</h2>
            <p class="lead">${LEADS.entry}</p>
            ${entryPicture(report)}
          </section>
          ${section('splits', 'Splits', LEADS.splits, splitsTable(report))}
          ${section('heavy', 'Heavy in a first view', LEADS.heavy, heavyTable(report))}
          ${section('missed', 'Missed savings', LEADS.missed, missedTable(report))}
          ${section('kept', 'Also kept in place', LEADS.kept, keptTable(report), true)}
          ${section('files', 'Files', LEADS.files, scriptsTable(report), true)}
        </main>
        ${new Markup(`<script>${SCRIPT}</script>`)}
      </body>
    </html> `.text;
}
