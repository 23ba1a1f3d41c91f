'use client';
import Counter from '@/shop/Counter';
import { restock } from './actions';

export default function Shop({ stock }) {
  return <Counter stock={stock} restock={restock} />;
}
