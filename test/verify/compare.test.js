const { lineDifference } = require('../../dist/lib/verify/compare/lines');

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
