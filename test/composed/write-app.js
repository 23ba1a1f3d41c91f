const { BUS, HARMLESS, TIES } = require('./parts/effects');
const { HEAVY_PACKAGE, HEAVY_USES, TRIGGERS, WRITES } = require('./parts/handlers');
const { CALLS, HOOKS } = require('./parts/hiding');
const { ROUTERS } = require('./parts/routers');

const IDLE = { top: '', use: '' };
const STATE = `const [seen, setSeen] = useState([]);
  const report = (value) => setSeen((list) => [...list, String(value)]);`;
const SEEN = "<output style={{ display: 'block', height: 20 }}>{seen.join(' ')}</output>";

/** How the page shows the subject, and what opens it. */
const OPENER = '<button id="go" onClick={advance}>Go</button>';
const PLACEMENTS = {
  route: '<Subject />',
  section: '<Hero />\n<Intro />\n<Subject />',
  branch: `${OPENER}\n{change > 0 && <Subject />}`,
  dialog: `${OPENER}\n<Subject open={change > 0} />`,
};

function hiddenEffect(name, body, { call, hook, effect } = {}, bus) {
  if (!body) return IDLE;
  const called = CALLS[call]({ name, body, imports: body.includes('bus.') ? `import { bus } from '${bus}';` : '' });
  const hooked = HOOKS[hook]({ name, effect, ...called });
  return { ...hooked, files: { ...called.files, ...hooked.files } };
}

function component(name, { props = '', imports = '', setUp = '', effect, jsx }) {
  return `import { useState } from 'react';
${imports}
${effect.top}

export default function ${name}(${props}) {
  ${STATE}
  ${setUp}
  ${effect.use}
  return (
${jsx}
  );
}
`;
}

function componentSubject({ kind }, effect) {
  const section = `<section id="subject" data-weight="subject-code __FILLER_12KB__">
<h2>Subject</h2> <code>sample</code> <input id="field" /> ${SEEN}
</section>`;
  const tall = (name) => `export default function ${name}() {
  return <header style={{ height: 1500 }}>${name}</header>;
}
`;
  const isDialog = kind === 'dialog';
  return {
    imports: `${kind === 'section' ? "import Hero from './Hero';\nimport Intro from './Intro';\n" : ''}import Subject from './Subject';`,
    jsx: PLACEMENTS[kind],
    files: {
      ...(kind === 'section' && { 'Hero.jsx': tall('Hero'), 'Intro.jsx': tall('Intro') }),
      'Subject.jsx': component('Subject', {
        props: isDialog ? '{ open }' : '',
        setUp: `const change = ${isDialog ? 'open' : 0};`,
        effect,
        jsx: isDialog ? `open ? ${section} : null` : section,
      }),
    },
  };
}

function handlerSubject({ kind, body, call, trigger }) {
  const { jsx, action } = TRIGGERS[trigger];
  const isHeavy = kind === 'heavy import';
  const { top, run, files } = CALLS[call]({
    name: 'work',
    imports: isHeavy ? "import { crunch } from 'heavy';" : '',
    body: (isHeavy ? HEAVY_USES : WRITES)[body],
  });
  return {
    imports: `${action ? "import Action from './Action';" : ''}\n${top}`,
    setUp: `const handle = () => {\n${run.replace(/^return /, '')}\n};`,
    jsx: `<input id="note" defaultValue="first" />\n${jsx}`,
    files: { ...files, ...(action && { 'Action.jsx': action }), ...(isHeavy && { 'packages/heavy.js': HEAVY_PACKAGE }) },
  };
}

function effectsOf({ effects, mustSplit }) {
  if (effects) return HARMLESS[effects] ?? TIES[effects];
  return mustSplit ? {} : { observer: 'report(Object.keys(localStorage).sort());' };
}

function shell({ router, way }, effect) {
  if (router === 'none')
    return component('Shell', { props: '{ children }', setUp: 'const change = 0;', effect, jsx: `<div>${SEEN}{children}</div>` });
  const navigates = way === 'navigate';
  return component('Shell', {
    props: '{ children }',
    imports: `import { ${navigates ? 'useNavigate' : 'Link'}, usePath } from './navigation';`,
    setUp: `const change = usePath();${navigates ? '\n  const navigate = useNavigate();' : ''}`,
    effect,
    jsx: `<div>
${navigates ? `<button id="visit" onClick={() => navigate('/page')}>Visit</button>` : '<Link id="visit" to="/page">Visit</Link>'}
${SEEN}
{children}
</div>`,
  });
}

/** A composition's files, named as in a case's folder. */
function writeApp(parts) {
  const { app, navigation } = ROUTERS[parts.router];
  const bodies = effectsOf(parts);
  // A package cannot import one of the app's own files.
  const bus = [parts.subjectHiding, parts.observerHiding].some((hiding) => hiding?.call === 'package') ? 'bus' : './bus';
  const own = hiddenEffect('act', bodies.subject, parts.subjectHiding, bus);
  const watch = hiddenEffect('watch', bodies.observer, parts.observerHiding, bus);
  const subject = parts.trigger ? handlerSubject(parts) : componentSubject(parts, own);
  const at = (place) => (parts.observer === place ? watch : IDLE);
  const sibling = (place) => (parts.observer === place ? '<Sibling change={change} />' : '');
  const hasSibling = parts.observer.endsWith('sibling');

  return {
    ...own.files,
    ...watch.files,
    ...subject.files,
    [bus === 'bus' ? 'packages/bus.js' : 'bus.js']: BUS,
    'App.jsx': app,
    'Shell.jsx': shell(parts, at('shell')),
    'Page.jsx': component('Page', {
      imports: `${hasSibling ? "import Sibling from './Sibling';" : ''}\n${subject.imports}`,
      setUp: `const [change, setChange] = useState(0);
  const advance = () => setChange(change + 1);
  ${subject.setUp ?? ''}`,
      effect: at('parent'),
      jsx: `<main data-weight="page-code __FILLER_12KB__">
${SEEN}
${sibling('earlier sibling')}
${subject.jsx}
${sibling('later sibling')}
</main>`,
    }),
    ...(hasSibling && { 'Sibling.jsx': component('Sibling', { props: '{ change }', effect: watch, jsx: SEEN }) }),
    ...(navigation && {
      'navigation.js': navigation,
      'Home.jsx': 'export default function Home() {\n  return <main data-weight="__FILLER_12KB__">Home</main>;\n}\n',
    }),
  };
}

module.exports = { writeApp };
