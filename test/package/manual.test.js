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
