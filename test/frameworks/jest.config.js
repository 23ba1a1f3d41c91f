module.exports = {
  ...require('../../jest.config'),
  roots: ['<rootDir>'],
  testMatch: ['**/*.framework.js'],
  modulePathIgnorePatterns: ['/apps/'],
  globalSetup: './support/install.js',
  testTimeout: 300_000,
};
