import { readStock } from '@/shop/stock.server';
import Shop from './Shop';

export default function Page() {
  return <Shop stock={readStock()} />;
}
