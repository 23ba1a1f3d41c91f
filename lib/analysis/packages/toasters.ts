import { names, type Toaster } from './entry';

export const TOASTERS: Toaster[] = [
  { packages: names('sonner react-hot-toast'), outlets: names('Toaster') },
  { packages: names('react-toastify'), outlets: names('ToastContainer') },
];
