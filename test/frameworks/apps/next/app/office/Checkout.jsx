import { client } from './client';

export default function Checkout() {
  return <section id="Checkout">Checkout body {client.getUri({ url: '/orders' })}</section>;
}
