// What the code that may be split (`subject`) and the code around it (`observer`) do in their effects. Each is the
// body of a function, and shows what it saw by calling `report`. `bus` is a module that both may import.

/** Nothing here can be seen from outside its own component, so the split must be made. */
const HARMLESS = {
  'no effects': {},
  'own state': { subject: "report('mounted');", observer: "report('changed');" },
  'own data': { subject: "fetch('/data.json').then((response) => response.json()).then(report);" },
};

/** One side would notice if the other came late. */
const TIES = {
  'counts sections': { observer: "report(document.querySelectorAll('section[id]').length);" },
  'finds by id': { observer: "report(Boolean(document.getElementById('subject')));" },
  'builds a selector': { observer: "report(Boolean(document.querySelector(['#sub', 'ject'].join(''))));" },
  'reads the text': { observer: "report(document.body.textContent.includes('Subject'));" },
  'measures the page': { observer: 'report(document.body.offsetHeight);' },
  'marks code': { observer: "for (const code of document.getElementsByTagName('code')) code.className = 'marked';" },
  title: { subject: "document.title = 'Subject';", observer: 'report(document.title);' },
  'class of the body': {
    subject: "document.body.classList.add('wide');\nreturn () => document.body.classList.remove('wide');",
    observer: 'report(document.body.className);',
  },
  storage: { subject: "sessionStorage.setItem('seen', 'yes');", observer: "report(sessionStorage.getItem('seen'));" },
  global: { subject: 'window.widgets = (window.widgets ?? 0) + 1;', observer: 'report(window.widgets);' },
  focus: { subject: "document.getElementById('field')?.focus();", observer: 'report(document.activeElement.id);' },
  subscription: { subject: 'return bus.subscribe(report);', observer: "bus.publish('hello');" },
  announcement: { subject: "bus.publish('here');", observer: 'report(bus.sent.length);' },
  'window event': {
    subject: `const listener = () => report('pinged');
window.addEventListener('ping', listener);
return () => window.removeEventListener('ping', listener);`,
    observer: "window.dispatchEvent(new Event('ping'));",
  },
};

const BUS = `const listeners = new Set();

export const bus = {
  sent: [],
  subscribe(listener) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
  publish(message) {
    bus.sent.push(message);
    listeners.forEach((listener) => listener(message));
  },
};
`;

module.exports = { BUS, HARMLESS, TIES };
