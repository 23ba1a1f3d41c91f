import { useEffect } from 'react';

export default function Analytics() {
  useEffect(() => {
    navigator.sendBeacon('/counted', '__FILLER_3KB__');
  }, []);
  return null;
}
