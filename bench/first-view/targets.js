const { selectApps } = require('../apps/catalog');
const { mean } = require('../numbers');
const { checkTarget } = require('../output');

const ROUTE_TIME = 1.03;
const MEAN_TIME = 0.76;
const CODE_LAG_S = 1;
const ADDED_SHIFT = 0.02;

function jsChecks({ name, routes, targets }, results) {
  const own = results.filter(({ app }) => app === name);
  const checks = own
    .filter(({ route }) => targets.routeJs?.[route])
    .map(({ route, jsRatio }) => checkTarget(`First-view JS, ${name} ${route}`, jsRatio, targets.routeJs[route]));
  if (own.length === routes.length) {
    checks.push(checkTarget(`Mean first-view JS, ${name}`, mean(own.map(({ jsRatio }) => jsRatio)), targets.meanJs));
  }
  return checks;
}

function worstCheck(name, results, field, limit) {
  const worst = results.reduce((a, b) => (b[field] > a[field] ? b : a));
  return checkTarget(`${name}, worst route (${worst.app} ${worst.route})`, worst[field], limit);
}

/** Phantom's results against its targets. A mean is checked only when all of its routes were measured. */
function checkTargets(allResults) {
  const apps = selectApps();
  const results = allResults.filter(({ variant }) => variant === 'phantom');
  const checks = apps.flatMap((app) => jsChecks(app, results));
  if (results[0]?.timeRatio === undefined) return checks;

  checks.push(worstCheck('First-view time', results, 'timeRatio', ROUTE_TIME));
  const isComplete = apps.every(
    ({ name, routes }) => results.filter(({ app }) => app === name).length === routes.length,
  );
  if (isComplete)
    checks.push(checkTarget('Mean first-view time', mean(results.map(({ timeRatio }) => timeRatio)), MEAN_TIME));
  checks.push(worstCheck("Seconds from the unsplit app's first view until a click finds its code", results, 'codeLag', CODE_LAG_S));
  checks.push(worstCheck('Added layout shift', results, 'addedShift', ADDED_SHIFT));
  return checks;
}

module.exports = { checkTargets };
