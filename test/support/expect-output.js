const fs = require('node:fs');
const path = require('node:path');
const { REPO } = require('./files');

const PHANTOMS_OWN = path.join(REPO, 'dist', path.sep);

const occurrences = (text, marker) => text.split(marker).length - 1;
const byName = (a, b) => a.name.localeCompare(b.name);

/** Fails on a name or marker that the app does not hold, since a check for its absence could never fail. */
function expectCaseNamesItsApp(spec, files) {
  const source = Object.values(files).join('\n');
  const names = (spec.stays ?? []).map((name) => name.replace(/^lazy\((.*)\)$/, '$1'));
  const markers = [spec.inEntry, spec.notInEntry, spec.once].flatMap((list) => list ?? []);
  const notInTheApp = [...names, ...markers].filter((text) => !source.includes(text));
  expect({ notInTheApp }).toEqual({ notInTheApp: [] });
}

function expectManifest(spec, { manifest }) {
  const entries = (manifest?.entries ?? []).filter(({ name }) => !spec.maySplit?.includes(name)).sort(byName);
  const wanted = spec.split.map((entry) => (typeof entry === 'string' ? { name: entry } : entry)).sort(byName);
  const names = entries.map((entry) => entry.name);
  const mustStay = (spec.stays ?? []).filter((name) => names.includes(name) || names.includes(`lazy(${name})`));
  expect({ mustStay, split: names }).toEqual({ mustStay: [], split: wanted.map((entry) => entry.name) });
  const stated = (entry, index) => Object.fromEntries(Object.keys(wanted[index]).map((key) => [key, entry[key]]));
  expect(entries.map(stated)).toEqual(wanted);
}

function expectMarkers({ inEntry = [], notInEntry = [], once = [] }, { entryFiles, chunkFiles, read }) {
  const entry = entryFiles.map(read).join('\n');
  const chunks = chunkFiles.map(read).join('\n');
  expect({
    missingFromEntry: inEntry.filter((marker) => !entry.includes(marker)),
    leftInEntry: notInEntry.filter((marker) => entry.includes(marker)),
    missingFromChunks: notInEntry.filter((marker) => !chunks.includes(marker)),
    notShippedOnce: once.filter((marker) => occurrences(entry + chunks, marker) !== 1),
  }).toEqual({ missingFromEntry: [], leftInEntry: [], missingFromChunks: [], notShippedOnce: [] });
}

/** A bundler reads such a file in both builds, and lists it only where it makes a namespace of it. */
const isBarrel = (file) => /^(export [^;]* from '[^']*';\s*)+$/.test(fs.readFileSync(file, 'utf8'));

/** A rewrite must bring no file into the client that the unsplit client lacks, since that may be the server's. */
function expectNoNewModule(split, unsplit) {
  // A generated module is its file plus a query. The bundler's own helpers have no path.
  const filesOf = ({ modules }) => modules.map((id) => id.split('?')[0]).filter((file) => path.isAbsolute(file));
  const known = new Set(filesOf(unsplit));
  expect(known.size).toBeGreaterThan(0);
  const newModules = filesOf(split).filter((file) => !known.has(file) && !file.startsWith(PHANTOMS_OWN) && !isBarrel(file));
  expect({ newModules }).toEqual({ newModules: [] });
}

/** Checks the split build against what the case says of it. */
function expectOutput(spec, split, unsplit) {
  const newWarnings = split.warnings.filter((warning) => !unsplit.warnings.includes(warning));
  expect({ newWarnings }).toEqual({ newWarnings: (spec.warnings ?? []).map((text) => expect.stringMatching(text)) });
  expectManifest(spec, split);
  expectMarkers(spec, split);
  if (unsplit.modules) expectNoNewModule(split, unsplit);
}

module.exports = { expectCaseNamesItsApp, expectNoNewModule, expectOutput };
