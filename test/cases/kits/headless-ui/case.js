const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['@headlessui/react', 'jotai'],
  opened: ['Edit', 'Filters', 'Billing', 'Answer'],
  first: ['Overview', 'Welcome'],
  app: `import {
  Dialog, DialogPanel, Disclosure, DisclosureButton, DisclosurePanel, Popover, PopoverButton, PopoverPanel, Tab, TabGroup, TabList, TabPanel, TabPanels,
} from '@headlessui/react';
import { atom, useAtom } from 'jotai';
const editing = atom(false);
export default function App() {
  const [isEditing, setEditing] = useAtom(editing);
  return (
    <main>
      <button onClick={() => setEditing(true)}>Open Edit</button>
      <Dialog open={isEditing} onClose={setEditing}><DialogPanel><Edit /></DialogPanel></Dialog>
      <Popover><PopoverButton>Open Filters</PopoverButton><PopoverPanel><Filters /></PopoverPanel></Popover>
      <TabGroup>
        <TabList><Tab>Overview</Tab><Tab>Open Billing</Tab></TabList>
        <TabPanels><TabPanel><Overview /></TabPanel><TabPanel><Billing /></TabPanel></TabPanels>
      </TabGroup>
      <Disclosure><DisclosureButton>Open Answer</DisclosureButton><DisclosurePanel><Answer /></DisclosurePanel></Disclosure>
      <Disclosure defaultOpen><DisclosureButton>Welcome</DisclosureButton><DisclosurePanel><Welcome /></DisclosurePanel></Disclosure>
    </main>
  );
}`,
});
