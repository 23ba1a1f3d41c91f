export { default } from 'shop-help';
