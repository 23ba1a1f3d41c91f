'use server';
import { readStock } from '@/shop/stock.server';

export async function restock(name) {
  return readStock(name);
}
