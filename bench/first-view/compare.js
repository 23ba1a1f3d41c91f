const { compareScreenshots } = require('../browser/compare-screenshots');
const { median, sum } = require('../numbers');

function figures({ inspection, timings: allTimings }, runs) {
  const timings = allTimings.slice(0, runs);
  const times = timings.map(({ timeMs }) => timeMs ?? Infinity);
  const shifts = timings.map((timing) => sum(timing.shifts.map(({ value }) => value)));
  const lastScript = ({ resources }) => Math.max(...resources.map(({ url, endMs }) => (/\.m?js($|\?)/.test(url) ? endMs : 0)));
  return {
    jsBytes: sum(inspection.scripts.map(({ bytes }) => bytes)),
    scriptRequests: inspection.scriptRequests,
    requests: inspection.requests,
    scripts: inspection.scripts,
    errors: [...new Set([inspection, ...timings].flatMap(({ errors }) => errors))],
    timings,
    ...(runs > 0 && { timeMs: median(times), codeMs: median(timings.map(lastScript)), shift: median(shifts) }),
  };
}

function textProblem(what, expected, actual) {
  const lines = Array.from({ length: Math.max(expected.length, actual.length) });
  const at = lines.findIndex((_, index) => expected[index] !== actual[index]);
  if (at < 0) return undefined;
  const quote = (texts) =>
    `${JSON.stringify(
      texts
        .slice(at, at + 3)
        .join(' / ')
        .slice(0, 120),
    )} of ${texts.length} pieces`;
  return `${what} differs from piece ${at + 1}: expected ${quote(expected)}, found ${quote(actual)}`;
}

function problems(expected, actual, own, unsplit) {
  return [
    textProblem('Text in view', expected.textInView, actual.textInView),
    textProblem("The page's text", expected.pageText, actual.pageText),
    own.timings.some(({ timeMs }) => timeMs === null) && 'The text in view was never complete on the slow line',
    ...own.errors.filter((error) => !unsplit.errors.includes(error)).map((error) => `New error: ${error}`),
  ].filter(Boolean);
}

function compareRoute(route, { variant, records }, baseline, runs) {
  const own = figures(records.of(route), runs);
  const unsplit = figures(baseline.of(route), runs);
  const pixels = (shot) => compareScreenshots(baseline.screenshots(route)[shot], records.screenshots(route)[shot]);
  return {
    route,
    variant,
    ...own,
    jsRatio: own.jsBytes / unsplit.jsBytes,
    ...(runs > 0 && {
      timeRatio: own.timeMs / unsplit.timeMs,
      addedShift: own.shift - unsplit.shift,
      // From the unsplit app's first view until any click finds its code. Only Phantom fetches it all ahead.
      codeLag: variant === 'phantom' ? (own.codeMs - unsplit.timeMs) / 1000 : undefined,
    }),
    pixels: { view: pixels('view'), page: pixels('page') },
    problems: problems(baseline.of(route).inspection, records.of(route).inspection, own, unsplit),
  };
}

/** One result for each route and variant, set against the unsplit build. */
function compare(subject, builds, runs) {
  return subject.routes.flatMap((route) =>
    builds.map((build) => ({ app: subject.name, ...compareRoute(route, build, builds[0].records, runs) })),
  );
}

module.exports = { compare };
