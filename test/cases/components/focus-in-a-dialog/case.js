const { component, source } = require('../../../support/inline');

const dialog = (name, before, expected) => ({
  name,
  link: ['radix-ui'],
  files: {
    'Invite.jsx': component('Invite', '', '<input id="mail" defaultValue="old" />'),
    'App.jsx': source(['Invite'], `import { Dialog } from 'radix-ui';
export default () => (
  <Dialog.Root>
    <Dialog.Trigger>Open</Dialog.Trigger>
    <Dialog.Content aria-describedby={undefined}>
      <Dialog.Title>Invite</Dialog.Title>${before}<Invite /><Dialog.Close>Close</Dialog.Close>
    </Dialog.Content>
  </Dialog.Root>
);`),
  },
  split: ['lazy(Invite)'],
  async drive(page, { cold }) {
    await cold(() => page.getByText('Open').click());
    await page.keyboard.type('new');
    return [await page.evaluate(() => document.activeElement.id), await page.inputValue('#mail')];
  },
  expected,
});

module.exports = [
  dialog('the late content has the first control, whose text is selected', '', ['mail', 'new']),
  dialog('an earlier control keeps it', '<button id="help">Help</button>', ['help', 'old']),
];
