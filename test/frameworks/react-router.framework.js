const { testRouteModules } = require('./support/route-modules');

testRouteModules('react-router', {
  build: 'react-router build',
  serve: (folder) => `react-router-serve ${folder}/server/index.js`,
  dev: 'react-router dev --host 127.0.0.1 --port $PORT',
  helpPath: '/help/:topic',
  unlisted: /\/manifest-/,
});
