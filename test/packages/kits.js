// Renders each part of each kit, closed and open, inside the parts that the table puts around it.
const assert = require('node:assert/strict');
const { describe, test } = require('node:test');
const { KITS } = require('../../dist/lib/analysis/packages/kits');
const { holdersOf } = require('./real');
const { h, rendersChild } = require('./render');

const OPEN = ['open', 'isOpen', 'opened', 'show', 'in', 'expanded', 'isExpanded', 'defaultOpen', 'initiallyOpened'];

/** The parts around a part, outermost first, where its name does not tell them. */
const AROUND = {
  'radix-ui': {
    TooltipProvider: '',
    TooltipContent: 'TooltipProvider TooltipRoot',
    TooltipPortal: 'TooltipProvider TooltipRoot',
    AccordionContent: 'AccordionRoot AccordionItem',
    NavigationMenuContent: 'NavigationMenuRoot NavigationMenuItem',
    MenubarContent: 'MenubarRoot MenubarMenu',
  },
  '@headlessui/react': { DialogPanel: 'Dialog', TabPanels: 'TabGroup' },
  'react-aria-components': { Modal: 'DialogTrigger', ModalOverlay: 'DialogTrigger', Popover: 'DialogTrigger' },
  '@mantine/core': {
    GridCol: 'Grid',
    StepperStep: 'Stepper',
    AppShellMain: 'AppShell',
    ModalContent: 'ModalRoot',
    ModalBody: 'ModalRoot ModalContent',
    DrawerContent: 'DrawerRoot',
    DrawerBody: 'DrawerRoot DrawerContent',
  },
  '@mui/material': { MenuItem: 'MenuList', DialogActions: 'Dialog', StepContent: 'Stepper Step' },
  'chakra-2': { TabPanel: 'Tabs TabPanels', PopoverContent: 'Popover', PopoverBody: 'Popover', CardBody: 'Card', MenuList: 'Menu' },
};

/** What a kit needs around all of its parts. */
function inProvider({ find }, element) {
  if (find('MantineProvider')) return h(find('MantineProvider'), { env: 'test' }, element);
  return find('ChakraProvider') ? h(find('ChakraProvider'), { value: find('defaultSystem') }, element) : element;
}

const commonStart = (a, b) => [...a].findIndex((letter, at) => letter !== b[at]) >>> 0;

/** The holder of a part's state: the one whose name begins most like the part's. */
function aroundOf(kit, { request, find }, name) {
  const given = AROUND[request]?.[name];
  if (given !== undefined) return given.match(/\w+/g) ?? [];
  const holders = ['roots', 'tabs', 'lists', 'overlays'].flatMap((role) => kit[role] ?? []);
  const likeness = (other) => Math.min(commonStart(other, name), other.length);
  const [nearest] = [...holders, 'CardRoot', 'ScrollAreaRoot']
    .filter(
      (other) =>
        other !== name &&
        find(other) &&
        likeness(other) >= 3 &&
        name.startsWith(other.replace(/(Root|Context|Group|Container|s)$/, '')),
    )
    .sort((a, b) => likeness(b) - likeness(a));
  if (!nearest || holders.includes(name)) return [];
  return kit.lists?.includes(nearest) ? [nearest, ...(kit.items ?? [])].filter((other) => other !== name) : [nearest];
}

function propsOf(kit, { request, find }, name, isOpen) {
  const choice = isOpen ? 'mine' : 'other';
  const is = (...roles) => roles.some((role) => kit[role]?.includes(name));
  if (name === 'Stepper') return { activeStep: Number(!isOpen), active: Number(!isOpen), orientation: 'vertical' };
  if (/^(DropdownButton|NavDropdown)$/.test(name)) return { show: isOpen, title: 'Open' };
  if (is('lists') && request.includes('chakra')) return { value: [choice] };
  if (is('tabs', 'lists')) return { type: 'single', value: choice, activeKey: choice, selectedKey: choice };
  if (is('items', 'panels')) return { value: 'mine', eventKey: 'mine', id: 'mine', key: 'mine' };
  if (is('roots', 'overlays'))
    return { ...Object.fromEntries(OPEN.map((prop) => [prop, isOpen])), anchorEl: document.body, onClose() {} };
  return name === 'ChakraProvider' ? { value: find('defaultSystem') } : { theme: {} };
}

const pressed = (isOpen) => (isOpen ? { 'data-press': true } : {});

/** Parts that need a trigger or a sibling before they can be open. */
const MARKUP = {
  '@headlessui/react': {
    PopoverPanel: (part, child, isOpen) =>
      part('Popover', [part('PopoverButton', 'Open', pressed(isOpen)), part('PopoverPanel', child)]),
    MenuItems: (part, child, isOpen) =>
      part('Menu', [part('MenuButton', 'Open', pressed(isOpen)), part('MenuItems', child)], { as: 'div' }),
    TabPanel: (part, child, isOpen) =>
      part(
        'TabGroup',
        [
          part('TabList', [part('Tab', 'One'), part('Tab', 'Two')]),
          part('TabPanel', 'One', { key: 0, id: 'one' }),
          part('TabPanel', child),
        ],
        { selectedIndex: Number(isOpen) },
      ),
  },
};

function markup(kit, holder, name, isOpen) {
  const { request, find } = holder;
  const part = (other, children, more) =>
    h(find(other), { ...propsOf(kit, holder, other, isOpen), ...more }, ...[children].flat());
  const nest = (child) =>
    [...aroundOf(kit, holder, name), name].reduceRight((inner, outer) => part(outer, inner), child);
  return (child) => inProvider(holder, MARKUP[request]?.[name]?.(part, child, isOpen) ?? nest(child));
}

function testEach(kit, names = [], title, check) {
  for (const name of names)
    test(`${name} ${title(name)}`, async () => {
      // One version's component may be another's namespace.
      const holders = (await holdersOf(kit, name)).filter(({ value }) => typeof value === 'function' || value.$$typeof);
      assert.ok(holders.length);
      for (const holder of holders) await check(holder, name);
    });
}

for (const kit of KITS)
  describe(`the parts of ${kit.packages[0]}`, () => {
    const { overlays = [], content = [], panels = [], mountedWhenClosed = [] } = kit;
    testEach(
      kit,
      [...overlays, ...content, ...panels],
      (name) => `renders its child ${mountedWhenClosed.includes(name) ? 'closed too' : 'only when open'}`,
      async (holder, name) => {
        const rendered = (isOpen) => rendersChild(markup(kit, holder, name, isOpen));
        const found = { in: holder.request, closed: await rendered(false), open: await rendered(true) };
        assert.deepEqual(found, { in: holder.request, closed: mountedWhenClosed.includes(name), open: true });
      },
    );
    testEach(
      kit,
      kit.plain,
      () => 'renders its child, and lends it no ref',
      async (holder, name) => assert.ok(await rendersChild(markup(kit, holder, name, true), ({ ref }) => !ref), holder.request),
    );
    testEach(
      kit,
      kit.positions,
      () => 'places a node, and leaves what it holds alone',
      async ({ value }) => {
        const [anchor, node] = ['b', 'p'].map((tag) => document.body.appendChild(document.createElement(tag)));
        node.textContent = 'held';
        await value(anchor, node).update();
        assert.deepEqual([node.style.position, node.innerHTML], ['absolute', 'held']);
        document.body.replaceChildren();
      },
    );
    for (const [name, props] of Object.entries(kit.contentProps ?? {}))
      testEach(
        kit,
        [name],
        () => `renders its ${props} only when open`,
        async ({ value }) => {
          const given = (prop, child) =>
            ({ items: [{ key: 'other' }, { key: 'mine', children: child }], popupRender: () => child })[prop] ?? child;
          const rendered = (prop, open) =>
            rendersChild((child) =>
              h(value, { open, show: open, activeKey: open ? 'mine' : 'other', [prop]: given(prop, child) }, h('b')),
            );
          for (const prop of props)
            assert.deepEqual([await rendered(prop, false), await rendered(prop, true)], [false, true]);
        },
      );
  });
