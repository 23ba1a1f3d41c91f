import fs from 'node:fs';
import path from 'node:path';

export const { version: VERSION } = JSON.parse(
  fs.readFileSync(path.join(__dirname, '../../../package.json'), 'utf8'),
) as {
  version: string;
};
