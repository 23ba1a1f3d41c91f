const fs = require('node:fs');
const path = require('node:path');
const { REPO } = require('../support');

const shipped = ['README.md', ...fs.readdirSync(path.join(REPO, 'docs')).map((name) => `docs/${name}`)];
const prose = (name) => fs.readFileSync(path.join(REPO, name), 'utf8').replace(/^```[^]*?^```/gm, '');
const anchorsOf = (name) =>
  [...prose(name).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replace(/[^\w -]/g, '').replace(/ /g, '-'));

test.each(shipped.filter((name) => name.endsWith('.md')))('every link in %s works in the installed package', (name) => {
  const links = [...prose(name).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const dead = links.filter(([, file, anchor]) => {
    const target = file ? path.posix.join(path.posix.dirname(name), file) : name;
    return !shipped.includes(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});

describe('docs/reasons.md', () => {
  const { PAGE, SECTIONS, text } = require('../../scripts/reasons-page');

  test('is what `npm run docs:reasons` writes', () => {
    expect(fs.readFileSync(PAGE, 'utf8')).toBe(text);
  });

  test('has each code of the catalogue, and no code means two things', () => {
    const folder = path.join(REPO, 'dist/lib/reasons');
    const files = fs.readdirSync(folder).filter((name) => name.endsWith('.js'));
    const entries = files.flatMap((name) => Object.values(require(path.join(folder, name))).flatMap(Object.entries));
    const codes = entries.filter(([, wording]) => wording.says).map(([code]) => code);
    expect([...new Set(SECTIONS.flatMap(([, table]) => Object.keys(table)))].sort()).toEqual(codes.sort());
  });
});
