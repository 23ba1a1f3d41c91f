const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['@mantine/core', '@mantine/hooks'],
  opened: ['Edit', 'Filters', 'Billing'],
  first: ['Overview'],
  app: `import { MantineProvider, Modal, Popover, Tabs } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
export default function App() {
  const [opened, { open, close }] = useDisclosure(false);
  return (
    <MantineProvider>
      <button onClick={open}>Open Edit</button>
      <Modal opened={opened} onClose={close}><Edit /></Modal>
      <Popover><Popover.Target><button>Open Filters</button></Popover.Target><Popover.Dropdown><Filters /></Popover.Dropdown></Popover>
      <Tabs defaultValue="overview">
        <Tabs.List><Tabs.Tab value="overview">Overview</Tabs.Tab><Tabs.Tab value="billing">Open Billing</Tabs.Tab></Tabs.List>
        <Tabs.Panel value="overview"><Overview /></Tabs.Panel>
        <Tabs.Panel value="billing"><Billing /></Tabs.Panel>
      </Tabs>
    </MantineProvider>
  );
}`,
});
