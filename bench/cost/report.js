const { median } = require('../numbers');
const { markdownTable } = require('../output');

const time = (ms) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);
const FORMATS = { wallMs: time, cpuMs: time, peakBytes: (bytes) => `${Math.round(bytes / 1e6)} MB` };

/**
 * Samples of one round ran back to back, so a ratio is the median of the rounds' ratios. A limit of 1 asks for no
 * difference, which noise would fail every other time. It is met unless every round is slower.
 */
function compare({ subject, name, field, limit }, baseSamples, samples) {
  const [base, measured] = [baseSamples, samples].map((side) => side.map((sample) => sample[field]));
  const ratios = measured.map((value, round) => value / base[round]);
  const ratio = median(ratios);
  const met = limit === undefined || (limit === 1 ? Math.min(...ratios) : ratio) <= limit;
  return { subject, name, field, base, measured, ratios, ratio, limit, met };
}

function costTable(results) {
  const rows = results.map(({ subject, name, field, base, measured, ratios, ratio, limit, met }) => [
    subject,
    name,
    FORMATS[field](median(base)),
    FORMATS[field](median(measured)),
    ratio.toFixed(2),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    limit && `${limit}, ${met ? 'met' : 'MISSED'}`,
  ]);
  return markdownTable(['App', 'Figure', 'Base', 'Measured', 'Ratio', 'Range', 'At most'], rows);
}

module.exports = { compare, costTable };
