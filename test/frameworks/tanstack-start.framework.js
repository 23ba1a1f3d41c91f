const { testRouteModules } = require('./support/route-modules');

testRouteModules('tanstack-start', {
  build: 'vite build',
  serve: () => 'vite preview --host 127.0.0.1 --port $PORT',
  dev: 'vite --host 127.0.0.1 --port $PORT',
  helpPath: '/help/$topic',
});
