require('../support/case-suite').describeCases('vite', { trustsExpected: true });
