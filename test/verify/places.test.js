const { Places } = require('../../dist/lib/verify/journeys/places');

const route = (path, urlPattern) => ({ kind: 'route', paths: [path], urlPattern });
const urlsOf = (...splits) => new Places([], { splits, paths: ['/', '/users', '/login'], base: '/' }).urls;

test('a route that is not split is sought where the split ones are: in the path, or in the fragment', () => {
  expect(urlsOf(route('/', '^/?([?#]|$)'), route('/users', '^/users/?([?#]|$)'))).toEqual(['/', '/users', '/login']);
  expect(urlsOf(route('/users', '^[^#]*#/users/?([?#]|$)'))).toEqual(['/', '/#/users', '/#/login']);
});
