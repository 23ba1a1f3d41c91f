import { accessFrom, stringValue } from '../syntax/ast';
import { hasProp, type Element } from '../syntax/elements';
import type { Unit } from '../syntax/unit';
import { inEffect, OPEN_PROP } from './conditions';

/** An effect measures or searches this element's node. Asking whether a click was inside it needs no children. */
export function isReadByEffect(unit: Unit, element: Element): boolean {
  const reads = unit.bindingOf(element.props.get('ref'))?.references.filter(inEffect) ?? [];
  return reads
    .map(accessFrom)
    .some(({ top, members }) =>
      members[1] ? members[1] !== 'contains' : /^(Variable|Call|New)/.test(top.parent.type),
    );
}

export const DIALOG_NAME = /(Dialog|Modal|Drawer|Sheet|Lightbox|Offcanvas|Popover|Popup|Overlay)(\.Root)?$|^dialog$/;

/** The prop that opens a dialog. */
export function openPropOf(element: Element): string | undefined {
  const names = [...element.props.keys()].filter((name) => OPEN_PROP.test(name) && !/^(default|on)[A-Z]/.test(name));
  return names.find((name) => /^(is)?(open|opened|visible|show)$/i.test(name)) ?? names[0];
}

/** Its markup says that it keeps its content in the page while it is closed. */
export function staysMounted(element: Element): boolean {
  const variant = element.props.get('variant');
  const unmounts = ['unmount', 'lazyMount'].map((name) => !element.props.has(name) || hasProp(element, name));
  return (
    ['keepMounted', 'forceRender', 'forceMount', 'shouldForceMount', 'static'].some((name) => hasProp(element, name)) ||
    unmounts.includes(false) ||
    (/Drawer$/.test(element.name) && !!variant && stringValue(variant) !== 'temporary')
  );
}
