const { mean } = require('../numbers');
const { markdownTable } = require('../output');

const LISTED_SHIFTS = 3;

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
const milliseconds = (ms) => (Number.isFinite(ms) ? `${Math.round(ms)} ms` : 'never');
const percent = (share) => (share === 0 ? '0' : `${Math.max(share * 100, 0.01).toFixed(2)}%`);
const signed = (value) => `${value <= -0.0005 ? '-' : '+'}${Math.abs(value).toFixed(3)}`;
const unique = (results, field) => [...new Set(results.map((result) => result[field]))];

function routeRow(result) {
  const { app, route, variant, jsBytes, jsRatio, timeMs, timeRatio, shift, addedShift, pixels, problems } = result;
  const isUnsplit = variant === 'unsplit';
  const withRatio = (ratio, amount) => (isUnsplit ? amount : `${ratio.toFixed(2)} (${amount})`);
  const isTimed = timeMs !== undefined;
  return [
    isUnsplit ? `${app} ${route}` : '',
    variant,
    withRatio(jsRatio, kilobytes(jsBytes)),
    isTimed ? withRatio(timeRatio, milliseconds(timeMs)) : '',
    isTimed ? (isUnsplit ? shift.toFixed(3) : signed(addedShift)) : '',
    result.codeLag === undefined ? '' : `${result.codeLag.toFixed(2)} s`,
    `${result.scriptRequests} / ${result.requests}`,
    isUnsplit ? '' : `${percent(pixels.view)} / ${percent(pixels.page)}`,
    problems.length > 0 ? 'DIFFERENT' : isUnsplit ? '' : 'same',
  ];
}

function routeTable(results) {
  const header = [
    'Route',
    'Variant',
    'JS',
    'Time',
    'Shift',
    'All code, after unsplit',
    'Requests, JS / all',
    'Pixels, view / page',
    'Text, errors',
  ];
  return markdownTable(header, results.map(routeRow));
}

function summaryRow(name, variant, results) {
  const cell = (field, combine, digits) =>
    results[0][field] === undefined ? '' : combine(results.map((result) => result[field])).toFixed(digits);
  const worst = (values) => Math.max(...values);
  return [
    name,
    variant,
    cell('jsRatio', mean, 3),
    cell('timeRatio', mean, 2),
    cell('timeRatio', worst, 2),
    cell('addedShift', worst, 3),
  ];
}

function summaryTable(allResults) {
  const results = allResults.filter(({ variant }) => variant !== 'unsplit');
  const groups = unique(results, 'app').map((name) => [name, results.filter(({ app }) => app === name)]);
  if (groups.length > 1) groups.push(['All routes', results]);
  const rows = groups.flatMap(([name, group]) =>
    unique(group, 'variant').map((variant) =>
      summaryRow(
        name,
        variant,
        group.filter((result) => result.variant === variant),
      ),
    ),
  );
  return (
    rows.length > 0 &&
    markdownTable(['App', 'Variant', 'Mean JS', 'Mean time', 'Worst time', 'Worst added shift'], rows)
  );
}

function problemList(results) {
  return results
    .flatMap(({ app, route, variant, problems }) =>
      problems.map((problem) => `- ${app} ${route}, ${variant}: ${problem}`),
    )
    .join('\n');
}

// Images, fonts and stylesheets share the line with the scripts, so those that start before the first view are listed.
function slowLineDetails(timings) {
  const times = timings.map(({ timeMs }) => timeMs ?? Infinity);
  const sorted = [...times].sort((a, b) => a - b);
  const timeMs = sorted[Math.floor(sorted.length / 2)];
  const { resources, shifts } = timings[times.indexOf(timeMs)];
  const largestShifts = [...shifts].sort((a, b) => b.value - a.value).slice(0, LISTED_SHIFTS);
  const span = (...ends) => ends.map((ms) => String(Math.round(ms)).padStart(5)).join(' to ');
  return [
    `  Slow line: ${times.map(milliseconds).join(', ')}. The visit of ${milliseconds(timeMs)}:`,
    ...resources
      .filter(({ url, startMs }) => /\.m?js($|\?)/.test(url) || startMs < timeMs)
      .map(
        ({ url, bytes, startMs, endMs }) => `    ${span(startMs, endMs)} ms ${kilobytes(bytes).padStart(10)}  ${url}`,
      ),
    ...largestShifts.flatMap(({ value, atMs, sources }) => [
      `    Shift of ${value.toFixed(4)} at ${milliseconds(atMs)}`,
      ...sources.map((source) => `      ${source}`),
    ]),
  ];
}

function details({ app, route, variant, scripts, timings, errors }) {
  return [
    `${app} ${route}, ${variant}`,
    '  First-view JS with Save-Data:',
    ...scripts.map(({ url, bytes }) => `    ${kilobytes(bytes).padStart(10)}  ${url}`),
    ...(timings.length > 0 ? slowLineDetails(timings) : []),
    ...errors.map((error) => `  Error: ${error}`),
  ].join('\n');
}

module.exports = { routeTable, summaryTable, problemList, details };
