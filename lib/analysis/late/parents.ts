import { componentOfElement, type Component, type Own } from '../app/components';
import { words } from '../facts/functions/vocabulary';
import { DIALOG_NAME, type ElementFact } from '../facts/surroundings';
import type { Analysed } from '../graph/vertex';

/** Components of packages that, by convention, render their children and never look at them. */
const PLAIN_PARENT = new RegExp(
  '^(React\\.)?(Fragment|StrictMode|Suspense|Profiler|\\w*Provider|\\w+\\.Provider|\\w*Router|Route|\\w*ErrorBoundary|Box|Flex' +
    '|Grid2?|Grid\\.Col|GridItem|SimpleGrid|[HV]?Stack|Container|Center|Paper|Section|Row|Col|Layout(\\.\\w+)?|Content|Card' +
    '|(Card|Dialog|Drawer|Modal|Sheet|Offcanvas|Accordion|Tabs?)\\.?(Content|Body|Details|Panel|Pane)|Dialog|Drawer' +
    '|(motion|m)\\.[a-z]+)$',
);

/** A `<div>` is valid in these, and takes no place that matters. */
const FLOW_TAGS = words(
  'div main section article aside header footer nav form fieldset dialog details figure blockquote li td dd body',
);
/** Where these stand, a `<div>` is not valid. */
const PART_TAGS =
  /^(tr|td|th|tbody|thead|tfoot|caption|col|colgroup|li|dt|dd|option|optgroup|g|path|rect|circle|ellipse|line|poly\w+|text|tspan|defs|use|mesh|group|Table(Row|Cell|Body|Head)|ListItem|MenuItem)$/;

const MATERIAL_UI = /^@(mui|material-ui)\//;

function isPlainPackage({ name, request }: { name: string; request: string }): boolean {
  // Material UI's Modal needs its child's node; other packages' do not.
  if (name === 'Modal') return !MATERIAL_UI.test(request);
  return PLAIN_PARENT.test(name) || (/dialog|tabs|accordion/.test(request) && /\.(Content|Root|Portal)$/.test(name));
}

/** Why a stand-in would not do as a child of this element. */
export function parentHazard(module: Analysed, parent: ElementFact, seen = new Set<Own>()): string | undefined {
  const component = componentOfElement(module, parent);
  if (parent.asChild) return `<${parent.name} asChild> needs its child's DOM node at once`;
  if (component.kind === 'dom' || component.kind === 'context') return undefined;
  if (component.kind !== 'own') {
    const isPlain =
      component.kind === 'package' ? isPlainPackage(component) : /\.Provider$|^Fragment$/.test(parent.name);
    return isPlain ? undefined : `its parent <${parent.name}> may inspect its children`;
  }
  if (seen.has(component)) return undefined;
  seen.add(component);
  const { inspects, parents } = component.body.children;
  if (inspects) return `its parent <${parent.name}> ${inspects}`;
  return parents.map((inner) => parentHazard(component.module, inner, seen)).find(Boolean);
}

/** A package's component further out may measure or draw what is inside it when it mounts: a carousel, a canvas. */
export function ancestorHazard(module: Analysed, ancestor: ElementFact): string | undefined {
  const component = componentOfElement(module, ancestor);
  return component.kind === 'package' && !isPlainPackage(component)
    ? `it lies inside <${ancestor.name}>, which may need it at once`
    : undefined;
}

/** Whether a placeholder element is valid in this parent. Flex and grid parents are left to the runtime, which sees the styles. */
export function takesPlaceholder(module: Analysed, parent: ElementFact, depth = 0): boolean {
  const component = componentOfElement(module, parent);
  if (component.kind === 'dom') return FLOW_TAGS.has(component.tag);
  return (
    component.kind !== 'own' ||
    (depth < 10 &&
      component.body.children.parents.every((inner) => takesPlaceholder(component.module, inner, depth + 1)))
  );
}

export function isPartOfParent(roots: string[]): boolean {
  return roots.some((name) => PART_TAGS.test(name));
}

/** Headless dialogs render their children, a trigger among them, while they are closed. */
const HEADLESS = /radix-ui|ariakit|base-ui|ark-ui|react-aria/;

/** The component shows nothing while this prop is false. */
export function isEmptyUnless(component: Component, prop: string, depth = 0): boolean {
  if (component.kind === 'dom') return component.tag === 'dialog';
  if (component.kind === 'package') {
    // Most packages' popovers and menus render their trigger. Material UI's are given an anchor instead.
    if (MATERIAL_UI.test(component.request) && /^(Popper|Popover|Menu|Snackbar)$/.test(component.name)) return true;
    const isDialog = DIALOG_NAME.test(component.name) && !/Popover|Popup|Overlay/.test(component.name);
    return HEADLESS.test(component.request)
      ? depth > 0 && /dialog/i.test(component.request + component.name)
      : isDialog;
  }
  const closure = component.kind === 'own' && depth < 10 ? component.body.closure : undefined;
  if (component.kind !== 'own' || closure?.prop !== prop) return false;
  return (
    !closure.via ||
    isEmptyUnless(componentOfElement(component.module, closure.via.element), closure.via.prop, depth + 1)
  );
}
