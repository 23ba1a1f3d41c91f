module.exports = {
  split: ['lazy(snapshot)'],
  notInEntry: ['picture-of'],

  async drive(page, { cold, writes }) {
    await cold(() => page.click('button'));
    return writes();
  },
  expected: ['shop=picture-of invoice'],
};
