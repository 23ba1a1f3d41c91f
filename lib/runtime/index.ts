export {
  __phantom_await,
  __phantom_keep,
  __phantom_lacks,
  __phantom_lazy,
  __phantom_read,
  __phantom_tail,
  __phantom_wait,
} from './calls';
export { __phantom_chunk, __phantom_opened } from './chunks';
export { __phantom_component } from './components';
// `__phantom_hold` is the name under which it was released.
export { __phantom_intent, __phantom_intent as __phantom_hold } from './intent';
export { __phantom_root, __phantom_start, __phantom_transition } from './root';
export { __phantom_history, __phantom_hurry, __phantom_router } from './routers';
export { __phantom_call, __phantom_route } from './routes';
export { __phantom_now } from './urls';
