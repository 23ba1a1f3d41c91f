const { routeFiles } = require('../../dist/lib/entries/index.cjs');
const { planOf } = require('./support/memory-project');

const page = (name) => `export default () => <p>${name.repeat(12_000)}</p>;`;

test.each([
  ['/(a|b)', ['/a', '/b/'], ['/c', '/ab']],
  ['/user-:id', ['/user-7'], ['/user-', '/users']],
  ['/@:name', ['/@ada', '/%40ada'], ['/ada']],
  ['/d/:p(.*)', ['/d/one', '/d/one/two'], ['/e/one']],
  ['/n/:id(\\d+)', ['/n/12'], ['/n/new']],
  ['/n/:id([^/]+)/edit', ['/n/12/edit'], ['/n/12']],
  ['/f/:name.:kind(png|svg)', ['/f/cup.svg'], ['/f/cup.txt']],
  ['/:lang(en|de)?/shop', ['/shop', '/de/shop'], ['/fr/shop']],
  ['/broken/:id(+)', ['/broken/1'], ['/broken']],
  ['/c++', ['/c++', '/c%2B%2B', '/c%2b+'], ['/c', '/cc']],
  ['/thé vert', ['/th%C3%A9%20vert'], ['/the']],
  ['/post-{$id}', ['/post-1'], ['/post']],
])('the path %s is preloaded at %j', async (path, shown, others) => {
  const { decisions } = await planOf({
    'App.jsx': `import { Route, Switch } from 'react-router-dom'; import Own from './Own'; import Rest from './Rest';
      export const App = () => <Switch><Route exact path={${JSON.stringify(path)}} component={Own} /><Route component={Rest} /></Switch>;`,
    'Own.jsx': page('a'),
    'Rest.jsx': page('b'),
  });
  const entries = decisions.map(({ name, urlPattern }) => ({ urlPattern, files: [name] }));
  expect([...shown, ...others].filter((url) => routeFiles({ entries }, url).includes('Own'))).toEqual(shown);
  expect(others.map((url) => routeFiles({ entries }, url))).toEqual(others.map(() => ['Rest']));
});
