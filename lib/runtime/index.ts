export { __phantom_chunk } from './chunks';
export { __phantom_component } from './components';
export { __phantom_keep, __phantom_lazy } from './handlers';
export { __phantom_await, __phantom_now, __phantom_wait } from './imports';
export { __phantom_hold } from './marks';
export { __phantom_root, __phantom_start, __phantom_transition } from './root';
export { __phantom_history, __phantom_router } from './routers';
export { __phantom_call, __phantom_route } from './routes';
