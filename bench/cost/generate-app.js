const fs = require('node:fs');
const path = require('node:path');
const templates = require('./app-templates');

const SECTIONS_PER_PAGE = 6;
const SHARED_PER_PAGE = 2;
const SHARED_PER_FAMILY = 10;
const OTHER_MODULES_PER_PAGE = 4;
const MODULES_PER_PAGE = SECTIONS_PER_PAGE + OTHER_MODULES_PER_PAGE + SHARED_PER_PAGE * (1 + 1 / SHARED_PER_FAMILY);
const DIALOG_FIELDS = ['name', 'code', 'price', 'stock', 'supplier', 'category', 'weight', 'notes'];

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

function* sharedFiles(names) {
  const families = numbered('family', Math.ceil(names.length / SHARED_PER_FAMILY));
  yield ['components/index.js', templates.starBarrel(families)];
  for (const [index, family] of families.entries()) {
    const members = names.slice(index * SHARED_PER_FAMILY, (index + 1) * SHARED_PER_FAMILY);
    yield [`components/${family}/index.js`, templates.namedBarrel(members)];
    for (const [position, name] of members.entries()) {
      yield [`components/${family}/${name}.jsx`, templates.shared(name, position % 3 ? members[position - 1] : null)];
      yield [`components/${family}/${name}.css`, templates.stylesheet(name)];
    }
  }
}

// Each section uses one of a few components that every page has, and one from anywhere in the library.
function* pageFiles(name, pageIndex, next, shared) {
  const sections = numbered(`${name}Section`, SECTIONS_PER_PAGE);
  const dir = `pages/${name}`;
  yield [`${dir}/${name}.jsx`, templates.page(name, sections, next)];
  yield [`${dir}/${name}.css`, templates.stylesheet(name)];
  yield [`${dir}/${name}Dialog.jsx`, templates.dialog(`${name}Dialog`, shared[0], DIALOG_FIELDS)];
  yield [`${dir}/format.js`, templates.helper()];
  yield [`${dir}/sections/index.js`, templates.namedBarrel(sections)];
  for (const [index, section] of sections.entries()) {
    const rare = SECTIONS_PER_PAGE + ((pageIndex * SECTIONS_PER_PAGE + index) % (shared.length - SECTIONS_PER_PAGE));
    yield [`${dir}/sections/${section}.jsx`, templates.section(section, [shared[index], shared[rare]], 'format')];
  }
}

function* appFiles(modules) {
  const pages = numbered('Page', Math.round(modules / MODULES_PER_PAGE));
  const shared = numbered('Widget', pages.length * SHARED_PER_PAGE);
  yield ['index.jsx', templates.entry()];
  yield ['session.jsx', templates.session()];
  yield ['App.jsx', templates.app(pages)];
  yield* sharedFiles(shared);
  for (const [index, name] of pages.entries()) yield* pageFiles(name, index, pages[(index + 1) % pages.length], shared);
}

function* chainFiles(length) {
  yield ['index.jsx', templates.chainEntry()];
  for (let index = 0; index < length; index++)
    yield [`steps/step${index}.js`, templates.step(index, index === length - 1)];
}

/** `leaf`: a text that an edit may change. */
const SHAPES = {
  screens: { files: appFiles, leaf: { file: 'src/pages/Page1/sections/Page1Section1.jsx', text: 'Save for later' } },
  chain: { files: chainFiles, leaf: { file: 'src/steps/step1.js', text: ' step 1' } },
};

/** Writes an app of about `modules` JavaScript modules, and stylesheets besides, into a folder below `out`. */
function generateApp(out, shape, modules) {
  const root = path.join(out, `${shape}-${modules}`);
  const { files, leaf } = SHAPES[shape];
  fs.rmSync(root, { recursive: true, force: true });
  let written = 0;
  for (const [name, text] of files(modules)) {
    const file = path.join(root, 'src', name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    if (!name.endsWith('.css')) written++;
  }
  fs.writeFileSync(path.join(root, 'package.json'), '{ "name": "generated-app", "private": true }\n');
  fs.writeFileSync(path.join(root, 'index.html'), templates.html());
  return { root, leaf, entry: path.join(root, 'src/index.jsx'), modules: written };
}

module.exports = { generateApp };
