export { default } from '../shop/Help';
