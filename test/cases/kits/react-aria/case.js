const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['react-aria-components'],
  opened: ['Edit', 'Filters', 'Billing'],
  first: ['Overview'],
  app: `import { Button, Dialog, DialogTrigger, Modal, Popover, Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
export default () => (
  <main>
    <DialogTrigger><Button>Open Edit</Button><Modal><Dialog aria-label="Edit"><Edit /></Dialog></Modal></DialogTrigger>
    <DialogTrigger><Button>Open Filters</Button><Popover><Dialog aria-label="Filters"><Filters /></Dialog></Popover></DialogTrigger>
    <Tabs>
      <TabList aria-label="Account"><Tab id="overview">Overview</Tab><Tab id="billing">Open Billing</Tab></TabList>
      <TabPanel id="overview"><Overview /></TabPanel>
      <TabPanel id="billing"><Billing /></TabPanel>
    </Tabs>
  </main>
);`,
});
