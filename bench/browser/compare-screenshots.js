const fs = require('node:fs');
const { PNG } = require('pngjs');
const { comparePixels } = require('../../dist/lib/verify/compare/pixels');

/** The share of pixels that differ. Where any do, a picture of them is written beside `actualFile`. */
function compareScreenshots(expectedFile, actualFile) {
  const diffFile = actualFile.replace(/\.png$/, '.diff.png');
  fs.rmSync(diffFile, { force: true });
  const [expected, actual] = [expectedFile, actualFile].map((file) => fs.readFileSync(file));
  if (expected.equals(actual)) return 0;

  const { count, mask } = comparePixels(expected, actual);
  if (count > 0) fs.writeFileSync(diffFile, PNG.sync.write(mask));
  return count / (mask.width * mask.height);
}

module.exports = { compareScreenshots };
