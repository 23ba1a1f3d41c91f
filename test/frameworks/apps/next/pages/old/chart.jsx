import dynamic from 'next/dynamic';
import { Ledger } from '../../app/ledger';

const Plot = dynamic(() => import('../../app/Plot'), { ssr: false });

export default function Page({ data }) {
  return <Plot isLedger={data instanceof Ledger} />;
}
