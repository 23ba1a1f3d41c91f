import { names, type Kit } from './entry';

const each = (families: string, part: string): string[] => names(families).map((family) => family + part);

const RADIX_OVERLAYS = 'Dialog AlertDialog Popover HoverCard DropdownMenu ContextMenu Tooltip';
const RADIX_LISTS = 'Accordion NavigationMenu Menubar';
const CHAKRA_OVERLAYS = 'Dialog Drawer Popover HoverCard Menu';

export const KITS: Kit[] = [
  {
    packages: ['@radix-ui/react-*', 'radix-ui'],
    familyAfter: '@radix-ui/react-',
    roots: [...each(`${RADIX_OVERLAYS} Collapsible`, 'Root'), ...each(`${RADIX_OVERLAYS} Collapsible`, '')],
    content: [...each(RADIX_OVERLAYS, 'Portal'), ...each(`${RADIX_OVERLAYS} Collapsible`, 'Content')],
    tabs: names('TabsRoot Tabs'),
    lists: [...each(RADIX_LISTS, 'Root'), ...each(RADIX_LISTS, '')],
    items: names('AccordionItem NavigationMenuItem MenubarMenu'),
    panels: names('TabsContent AccordionContent NavigationMenuContent MenubarContent'),
    plain: names('ScrollAreaRoot ScrollAreaViewport AspectRatioRoot TooltipProvider ToastProvider'),
    floats: names('ToastViewport'),
    actsOnPage: names('ToastViewport'),
  },
  {
    packages: ['vaul'],
    roots: names('DrawerRoot'),
    content: names('DrawerPortal DrawerContent'),
  },
  {
    packages: ['@mui/material', '@mui/lab', '@mui/system', '@material-ui/core'],
    overlays: names('Dialog Drawer SwipeableDrawer Modal Popover Popper Menu Snackbar Collapse'),
    roots: names('Accordion Tooltip'),
    content: names('AccordionDetails'),
    contentProps: { Tooltip: ['title'] },
    tabs: names('TabContext Stepper'),
    panels: names('TabPanel StepContent'),
    mountedWhenClosed: names('AccordionDetails Collapse SwipeableDrawer'),
    plain: names(`Box Grid Container Paper Stack Card CardContent CardActions DialogContent DialogContentText
      DialogActions Typography Toolbar List MenuItem TableCell TableContainer ThemeProvider`),
    needsChild: names('Modal Menu Snackbar'),
    floats: names('AppBar SpeedDial Snackbar Backdrop'),
    actsOnPage: names('CssBaseline GlobalStyles'),
  },
  {
    packages: ['antd'],
    overlays: names('Modal Drawer'),
    roots: names('Popover Popconfirm Tooltip Dropdown'),
    tabs: names('Tabs'),
    lists: names('Collapse'),
    panels: names('TabsTabPane CollapsePanel'),
    contentProps: {
      Popover: ['content'],
      Popconfirm: ['description'],
      Tooltip: ['title'],
      Dropdown: ['popupRender'],
      Tabs: ['items'],
      Collapse: ['items'],
    },
    plain: names('Row Col Flex Card Spin App Layout LayoutHeader LayoutSider LayoutContent ConfigProvider'),
    floats: names('FloatButton FloatButtonBackTop FloatButtonGroup BackTop Affix'),
    searches: names('Anchor'),
  },
  {
    packages: ['@headlessui/react'],
    focusMark: 'data-autofocus',
    overlays: names('Dialog Transition TransitionRoot'),
    roots: names('Popover Menu Disclosure'),
    content: names('PopoverPanel MenuItems DisclosurePanel'),
    tabs: names('TabGroup'),
    panels: names('TabPanel'),
    plain: names('DialogPanel TabPanels'),
    needsChild: names('Transition TransitionRoot'),
  },
  {
    packages: ['@mantine/core'],
    focusMark: 'data-autofocus',
    overlays: names('Modal Drawer Collapse'),
    roots: names('Popover Menu HoverCard ModalRoot DrawerRoot'),
    content: names('PopoverDropdown MenuDropdown HoverCardDropdown ModalContent DrawerContent'),
    tabs: names('Tabs Stepper'),
    lists: names('Accordion'),
    items: names('AccordionItem'),
    panels: names('TabsPanel AccordionPanel StepperStep'),
    mountedWhenClosed: names('TabsPanel AccordionPanel Collapse'),
    plain: names(`Box Flex Stack Group Container Center Paper Card SimpleGrid GridCol ScrollArea AppShellMain ModalBody
      DrawerBody MantineProvider`),
    floats: names('Affix Dialog'),
    searches: names('TableOfContents'),
  },
  {
    packages: ['@chakra-ui/react'],
    overlays: names('Modal Drawer AlertDialog'),
    roots: [...each(`${CHAKRA_OVERLAYS} Collapsible`, 'Root'), 'Popover', 'Menu'],
    content: [...each(`${CHAKRA_OVERLAYS} Collapsible`, 'Content'), 'MenuList'],
    tabs: names('TabsRoot Tabs'),
    lists: names('AccordionRoot Accordion'),
    items: names('AccordionItem'),
    panels: names('TabsContent TabPanel AccordionItemContent AccordionPanel'),
    mountedWhenClosed: [
      ...each('Popover HoverCard Collapsible', 'Content'),
      ...names('TabsContent TabPanel AccordionItemContent AccordionPanel MenuList'),
    ],
    plain:
      names(`Box Flex Grid GridItem SimpleGrid Stack VStack HStack Container Center Portal ChakraProvider CardRoot CardBody
      DialogPositioner DialogBody DrawerPositioner DrawerBody PopoverPositioner PopoverBody AccordionItemBody
      ModalContent ModalBody`),
    floats: names('Toaster ActionBarRoot'),
  },
  {
    packages: ['react-bootstrap'],
    overlays: names('Modal Offcanvas Collapse'),
    roots: names('Dropdown OverlayTrigger'),
    content: names('DropdownMenu DropdownButton NavDropdown'),
    contentProps: { OverlayTrigger: ['overlay'] },
    tabs: names('Tabs TabContainer'),
    lists: names('Accordion'),
    items: names('AccordionItem'),
    panels: names('Tab TabPane AccordionBody'),
    mountedWhenClosed: names('Tab TabPane AccordionBody Collapse'),
    plain: names('Container Row Col Stack Card CardBody ModalBody OffcanvasBody PopoverBody TabContent'),
    needsChild: names('Collapse'),
    floats: names('ToastContainer'),
  },
  {
    packages: ['reactstrap'],
    overlays: names('Modal'),
    plain: names('Container Row Col Card CardBody ModalBody'),
  },
  {
    packages: ['react-aria-components'],
    roots: names('DialogTrigger MenuTrigger Disclosure'),
    content: names('Modal ModalOverlay Popover DisclosurePanel'),
    tabs: names('Tabs'),
    panels: names('TabPanel'),
    mountedWhenClosed: names('DisclosurePanel'),
    plain: names('Dialog'),
  },
  {
    packages: ['framer-motion', 'motion'],
    plain: [
      ...each('motion m', 'div'),
      ...each('motion m', 'section'),
      'motionmain',
      'AnimatePresence',
      'MotionConfig',
    ],
    searches: names('useScroll'),
  },
  {
    packages: ['styled-components', '@emotion/*'],
    plain: names('ThemeProvider'),
    actsOnPage: names('createGlobalStyle Global'),
  },
  { packages: ['@popperjs/core'], positions: names('createPopper') },
  // Charts and icons.
  {
    packages: [
      'recharts',
      'lucide-react',
      'react-icons',
      '@mui/icons-material',
      '@material-ui/icons',
      '@ant-design/icons',
    ],
  },
  { packages: ['@heroicons/*', '@fortawesome/*', 'next/link', 'next/image'] },
];
