const { component, source } = require('../../../support/inline');

// Unsplit, the panel takes the focus before the user goes on to another field. Late, it must not take it back.
const app = (name, steps, expected) => ({
  name,
  files: {
    'Panel.jsx': component('Panel', 'const field = useRef(); useEffect(() => field.current.focus(), []);', '<input id="note" ref={field} />'),
    'App.jsx': source(['Panel'], `export default function App() {
  const [open, setOpen] = useState(false);
  return <main><input id="search" /><button onClick={() => setOpen(true)}>Open</button>{open && <Panel />}</main>;
}`),
  },
  split: ['lazy(Panel)'],
  async drive(page, { cold }) {
    await cold(() => page.getByText('Open').click().then(() => steps(page)));
    return page.evaluate(() => document.activeElement.id);
  },
  expected,
});

module.exports = [
  app('a field that the user has typed in keeps the focus', (page) => page.fill('#search', 'lamp'), 'search'),
  app('otherwise the late panel takes it', () => {}, 'note'),
];
