const { preloads, tour } = require('../../../support/route-steps');
const { shown } = require('../../../support/steps');
const { deferred, heavy } = require('../../../support/stock');

const PAGES = ['Home', 'Login', 'Account', 'Vault', 'Overview', 'User'];

const app = {
  files: heavy(...PAGES),
  split: deferred('route', 'Admin', ...PAGES),
  stays: ['Shell', 'RequireRole'],
  notInEntry: ['Staff only', ...PAGES.map((name) => `${name} body`)],

  ...tour({
    '/admin': ['Admin', 'Overview'],
    '/admin/users/3': ['Admin', 'User'],
    '/account': ['Account'],
    '/vault': ['Login'],
    '/staff': ['Admin', 'Overview'],
    '/': ['Home'],
  }),

  async check(page, tools) {
    await preloads({
      '/admin/users/3?tab=roles': ['Admin', 'User'],
      '/account/': ['Account'],
      '/staff': ['Admin', 'Overview'],
    })(page, tools);

    // The guard makes the preloader's guess wrong.
    await tools.goto('/vault');
    expect(await shown(page, 'Login')).toEqual(['Login']);
  },
};

module.exports = [
  { ...app, name: 'React Router 6', router: 6, react: 18 },
  { ...app, name: 'React Router 7', router: 7 },
];
