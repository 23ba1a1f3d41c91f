const { askOnce } = require('../build/child-process');
const { generateApp } = require('./generate-app');
const { inTurns } = require('./in-turns');
const { compare } = require('./report');

const [SMALL, LARGE] = [300, 3000];
const GROWTH = `${LARGE} against ${SMALL}`;

async function sample(script, request, what) {
  const cost = await askOnce(require.resolve(script), request, { env: { NODE_ENV: 'production' } });
  console.error(`${what}, ${request.modules} modules: ${(cost.cpuMs / 1000).toFixed(1)} s of CPU`);
  return cost;
}

function viteBuilds(modules, { runs, out }) {
  const app = generateApp(out, 'screens', modules);
  return inTurns(['unsplit', 'phantom'], runs, (variant) => sample('./vite-child', { ...app, variant }, variant));
}

const added = ({ unsplit, phantom }) =>
  phantom.map(({ cpuMs, peakBytes }, round) => ({
    cpuMs: cpuMs - unsplit[round].cpuMs,
    peakBytes: peakBytes - unsplit[round].peakBytes,
  }));

const growth = (subject, small, large) => [
  compare({ subject, name: `Added CPU, ${GROWTH}`, field: 'cpuMs', limit: 10 }, small, large),
  compare({ subject, name: `Added memory, ${GROWTH}`, field: 'peakBytes', limit: 10 }, small, large),
];

/** Whole Vite builds of an app of ordinary screens. */
async function measureVite(options) {
  const [small, large] = [await viteBuilds(SMALL, options), await viteBuilds(LARGE, options)];
  const build = (modules, { unsplit, phantom }, limit) =>
    compare({ subject: `${modules} modules`, name: 'Vite build, CPU', field: 'cpuMs', limit }, unsplit, phantom);
  return [build(SMALL, small), build(LARGE, large, 4), ...growth('Screens', added(small), added(large))];
}

/** Plans of a handler that calls a chain of helpers, one to a file. */
async function measureChain({ runs, out }) {
  const apps = { small: generateApp(out, 'chain', SMALL), large: generateApp(out, 'chain', LARGE) };
  const { small, large } = await inTurns(Object.keys(apps), runs, (size) =>
    sample('./pipeline-child', { ...apps[size], edits: 0 }, 'Chain'),
  );
  return growth('Helper chain', small, large);
}

/** What a production watch, or `dev: true`, plans again after an edit. */
async function measureReplans({ runs, edits, out }) {
  const app = generateApp(out, 'screens', LARGE);
  const { cold } = await inTurns(['cold'], runs, () => sample('./pipeline-child', { ...app, edits }, 'Cold plan'));
  const figure = { subject: `${LARGE} modules`, name: 'Plan after an edit against a cold plan, CPU', limit: 0.1 };
  const again = cold.map(({ replanCpuMs }) => ({ cpuMs: replanCpuMs }));
  return [compare({ ...figure, field: 'cpuMs' }, cold, again)];
}

module.exports = { measureChain, measureReplans, measureVite };
