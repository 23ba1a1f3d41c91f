const fc = require('fast-check');
const { HARMLESS, TIES } = require('./parts/effects');
const { HEAVY_USES, TRIGGERS, WRITES } = require('./parts/handlers');
const { CALLS, HOOKS, PLAIN } = require('./parts/hiding');
const { ROUTERS } = require('./parts/routers');

const KINDS = ['route', 'section', 'branch', 'dialog', 'handler', 'heavy import'];

const oneOf = (values) => fc.constantFrom(...values);

/** With `isPlain`, only the parts that leave no excuse for not splitting. */
function choices(kind, router, isPlain) {
  const among = (parts, isAllowed) => oneOf(Object.keys(parts).filter((name) => !isPlain || isAllowed(name)));
  const call = among(CALLS, (name) => PLAIN.has(name));
  const hiding = fc.record({
    call,
    hook: among(HOOKS, (name) => PLAIN.has(name)),
    effect: oneOf(['useEffect', 'useLayoutEffect']),
  });
  const trigger = among(TRIGGERS, (name) => TRIGGERS[name].isUsers && (kind !== 'handler' || name === 'button'));
  // A closed dialog runs its effects too, which one that has not loaded cannot.
  const isHarmless = (name) => name in HARMLESS && (kind !== 'dialog' || !HARMLESS[name].subject);
  const ofKind = {
    handler: {
      body: among(WRITES, (name) => name === 'plain write'),
      call: among(CALLS, (name) => name === 'inline'),
      trigger,
      clicks: oneOf([1, 3]),
    },
    'heavy import': { body: oneOf(Object.keys(HEAVY_USES)), call, trigger, clicks: oneOf([1, 3]) },
  };
  return fc.record({
    bundler: oneOf(['webpack', 'vite']),
    react: oneOf(ROUTERS[router].reacts),
    way: oneOf(router === 'none' ? ['direct'] : ['direct', 'link', 'navigate']),
    arrival: oneOf(['at once', 'late', 'after the input', 'ahead']),
    observer: oneOf(['shell', 'parent', 'earlier sibling', 'later sibling']),
    observerHiding: hiding,
    ...(ofKind[kind] ?? { effects: among({ ...HARMLESS, ...TIES }, isHarmless), subjectHiding: hiding }),
  });
}

/** The parts of one app. Kinds take turns, and every third round of them is free of hazards, so few seeds cover all. */
function compose(seed) {
  const kind = KINDS[seed % KINDS.length];
  const mustSplit = Math.floor(seed / KINDS.length) % 3 === 0;
  const routers = Object.keys(ROUTERS).filter((name) => kind !== 'route' || name !== 'none');
  const arbitrary = oneOf(routers).chain((router) =>
    choices(kind, router, mustSplit).map((parts) => ({ kind, mustSplit, router, ...parts })),
  );
  // The first values of neighbouring seeds are alike.
  const parts = fc.sample(arbitrary, { seed, numRuns: 3, unbiased: true }).at(-1);
  // A wait that the code has may take longer, so the next click's own report may come first.
  const mayBeOvertaken = kind === 'heavy import' && parts.body !== 'at once' && parts.trigger === 'click from code';
  return mayBeOvertaken ? { ...parts, clicks: 1 } : parts;
}

module.exports = { compose };
