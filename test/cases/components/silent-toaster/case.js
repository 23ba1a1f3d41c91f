const { source } = require('../../../support/inline');

const WRAPPER = `import { useTheme } from 'next-themes';
import { Toaster as Sonner, toast } from 'sonner';
const Toaster = (props) => {
  const { theme = 'system' } = useTheme();
  return <Sonner theme={theme} {...props} />;
};
export { Toaster, toast };`;

const app = (names, body) => ({
  link: ['sonner', 'next-themes'],
  files: {
    'toaster.jsx': WRAPPER,
    'App.jsx': source([], `import { ${names} } from './toaster';
export default function App() {
  ${body}
  return <main><Toaster /><h1>Shop</h1></main>;
}`),
  },
  drive: (page, { text }) => text(),
});

module.exports = [
  {
    name: 'that nothing calls',
    ...app('Toaster', ''),
    split: [{ name: 'lazy(Toaster)', strategy: 'interaction' }],
    expected: 'Shop',
    async check(page, { goto, requested, output }) {
      await goto();
      expect(requested('lazy(Toaster)')).toBe(false);
      expect(output.entryFiles.map(output.read).join()).not.toContain('data-sonner-toaster');
    },
  },
  {
    name: 'that is called through its wrapper',
    ...app('Toaster, toast', "useEffect(() => void toast('Welcome'), []);"),
    split: [],
    drive: (page) => page.locator('[data-sonner-toast]').innerText(),
    expected: 'Welcome',
  },
];
