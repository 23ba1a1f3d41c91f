const { lineDifference } = require('../../dist/lib/verify/compare/lines');
const { findingsAt } = require('../../dist/lib/verify/compare/recordings');

test.each([
  ['a line is missing', [['a', 'b']], [['a']], { unsplit: ['b'], split: [] }],
  ['the order differs', [['a', 'b', 'c']], [['a', 'c', 'b']], { unsplit: ['b', 'c'], split: ['c', 'b'] }],
  ['only a time differs', [['at 10'], ['at 11']], [['at 12']], undefined],
  ['a word beside a time differs', [['paid 10'], ['paid 11']], [['due 12']], { unsplit: ['paid 10'], split: ['due 12'] }],
  ['a line with a time is missing', [['at 10'], ['at 11']], [[]], { unsplit: ['at 10'], split: [] }],
  ['a line is added beside a time', [['at 10'], ['at 11']], [['at 12', 'Oops'], ['at 13', 'Oops']], { unsplit: [], split: ['Oops'] }],
  ['one split run agrees', [['a'], ['a']], [['b'], ['a']], undefined],
])('runs are compared where %s', (_, unsplit, split, expected) => {
  expect(lineDifference(unsplit, split)).toEqual(expected);
});

test.each([
  ['each build keeps to its own', [315, 315], [318, 318], ['scroll']],
  ['one build varies around the other', [315, 315], [179, 349, 213], []],
  ['one build varies beside the other', [315, 315], [179, 281, 213], []],
  ['one build varies far from the other', [0, 0], [900, 940, 910], ['scroll']],
])('scroll positions are compared where %s', (_, unsplit, split, expected) => {
  const endingAt = (offset) => ({
    observations: [{ lines: { outcome: ['done'], scroll: offset ? [`html at ${offset} px`] : [] }, offset, isWhole: true }],
  });
  const findings = findingsAt(0, unsplit.map(endingAt), split.map(endingAt));
  expect(findings.map(({ aspect }) => aspect)).toEqual(expected);
});
