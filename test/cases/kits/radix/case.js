const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['radix-ui'],
  opened: ['Edit', 'Filters', 'Billing', 'Answer', 'Details'],
  first: ['Overview', 'Welcome', 'Kept'],
  files: {
    // As shadcn/ui writes its wrappers.
    'ui/dialog.jsx': `import { forwardRef } from 'react';
import { Dialog as Primitive } from 'radix-ui';
const Dialog = Primitive.Root;
const DialogTrigger = (props) => <Primitive.Trigger {...props} />;
const DialogContent = forwardRef(({ children, ...props }, ref) => (
  <Primitive.Portal>
    <Primitive.Overlay />
    <Primitive.Content ref={ref} aria-describedby={undefined} {...props}><Primitive.Title>Title</Primitive.Title>{children}</Primitive.Content>
  </Primitive.Portal>
));
export { Dialog, DialogContent, DialogTrigger };`,
  },
  app: `import { Accordion, Collapsible, Popover, Tabs } from 'radix-ui';
import { Dialog, DialogContent, DialogTrigger } from './ui/dialog';
export default () => (
  <main>
    <Dialog><DialogTrigger>Open Edit</DialogTrigger><DialogContent><Edit /></DialogContent></Dialog>
    <Popover.Root>
      <Popover.Trigger>Open Filters</Popover.Trigger>
      <Popover.Portal><Popover.Content><Filters /></Popover.Content></Popover.Portal>
    </Popover.Root>
    <Tabs.Root defaultValue="overview">
      <Tabs.List><Tabs.Trigger value="overview">Overview</Tabs.Trigger><Tabs.Trigger value="billing">Open Billing</Tabs.Trigger></Tabs.List>
      <Tabs.Content value="billing"><Billing /></Tabs.Content>
      <Tabs.Content value="overview"><Overview /></Tabs.Content>
      <Tabs.Content value="kept" forceMount><Kept /></Tabs.Content>
    </Tabs.Root>
    <Accordion.Root type="single">
      <Accordion.Item value="a"><Accordion.Trigger>Open Answer</Accordion.Trigger><Accordion.Content><Answer /></Accordion.Content></Accordion.Item>
    </Accordion.Root>
    <Collapsible.Root><Collapsible.Trigger>Open Details</Collapsible.Trigger><Collapsible.Content><Details /></Collapsible.Content></Collapsible.Root>
    <Collapsible.Root defaultOpen><Collapsible.Content><Welcome /></Collapsible.Content></Collapsible.Root>
  </main>
);`,
});
