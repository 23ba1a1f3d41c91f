const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['@chakra-ui/react'],
  opened: ['Edit', 'Billing'],
  first: ['Overview'],
  app: `import { ChakraProvider, defaultSystem, Dialog, Portal, Tabs } from '@chakra-ui/react';
export default () => (
  <ChakraProvider value={defaultSystem}>
    <Dialog.Root>
      <Dialog.Trigger>Open Edit</Dialog.Trigger>
      <Portal><Dialog.Positioner><Dialog.Content><Dialog.Body><Edit /></Dialog.Body></Dialog.Content></Dialog.Positioner></Portal>
    </Dialog.Root>
    <Tabs.Root defaultValue="overview">
      <Tabs.List><Tabs.Trigger value="overview">Overview</Tabs.Trigger><Tabs.Trigger value="billing">Open Billing</Tabs.Trigger></Tabs.List>
      <Tabs.Content value="overview"><Overview /></Tabs.Content>
      <Tabs.Content value="billing"><Billing /></Tabs.Content>
    </Tabs.Root>
  </ChakraProvider>
);`,
});
