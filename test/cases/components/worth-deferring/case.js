const { shown, shownAfterInput } = require('../../../support/steps');
const { deferred, heavy, stateful } = require('../../../support/stock');

const sections = ['Search', 'Filters', 'Recent', 'Tags', 'Chart', 'Slogan', 'Badge', 'Terms'];

module.exports = {
  files: { ...stateful('Search', 'Filters', 'Recent', 'Tags'), ...heavy('Chart') },
  split: deferred('viewport', 'Terms'),
  stays: ['Chart', 'Locale', 'Search', 'Sidebar', 'Tags', 'Slogan', 'Badge'],
  notInEntry: ['Only displays, but heavy'],

  drive: (page, { settle }) => shownAfterInput(page, settle),
  expected: sections,

  async check(page, { goto }) {
    await goto();
    expect(await shown(page, 'Terms')).toEqual(sections);
  },
};
