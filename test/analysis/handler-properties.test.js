const fc = require('fast-check');
const { handlerModule } = require('./support/generate-handler');
const { runBothWays } = require('./support/run-handler');

const numRuns = Number(process.env.PROPERTY_RUNS ?? 300);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

test.each([
  ['onClick', { segment: 0.35, helper: 0.03 }],
  ['onKeyDown', { segment: 0.01 }],
])('a generated %s handler makes the same calls split as unsplit, cold and warm', async (prop, least) => {
  const seen = { segment: 0, helper: 0 };
  await fc.assert(
    fc.asyncProperty(handlerModule, async (text) => {
      const { split, unsplit, outputs, ranSegment } = await runBothWays(text.replaceAll('onClick', prop));
      expect(split).toEqual(unsplit);
      if (!ranSegment) return;
      seen.segment++;
      if (outputs[1].includes('__phantom_fn_')) seen.helper++;
    }),
    { seed, numRuns },
  );
  for (const [kind, share] of Object.entries(least)) expect(seen[kind] / numRuns).toBeGreaterThan(share);
});
