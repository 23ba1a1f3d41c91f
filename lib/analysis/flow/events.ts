// Which props are wait points: a hold can keep a click, a submit or a chosen file, and tell it again.
import type { App } from '../app';
import { componentOf } from '../app/components';
import { referentAt } from '../app/links';
import { beside } from '../app/place';
import { EVENT_PROP } from '../facts/functions/vocabulary';
import { accessFrom, stringValue } from '../syntax/ast';
import type { Use } from './forward';

type PropUse = Extract<Use, { kind: 'prop' }>;

/** These come with no user. */
const AUTOMATIC =
  /^on(Load|Error|Animation|Transition|Ready|Init|Mount|Resize|Play|Can|Time|Progress|Ended|Enter(ed|ing)?$)/;
/** What a package's button, menu or dialog calls when it is clicked. */
const PRESS = /^on(Click|Press|Ok|Confirm|Action|Select)$/;
const CONTROL = /Button|Btn|Menu|Item|Dialog|Modal|Confirm|Drawer|Dropdown|Fab|Chip/i;
const UPLOAD = /Upload|Dragger|File/;

export function isUserEvent(prop: string): boolean {
  return (EVENT_PROP.test(prop) && !AUTOMATIC.test(prop)) || /^(action|beforeUpload|customRequest)$/.test(prop);
}

/** The prop that is called: the element's own, or that of an item in it, as in `items={[{ onClick }]}`. */
export const calledProp = ({ prop, path }: PropUse): string => path.at(-1) ?? prop;

function typesOfDomProp({ element }: PropUse, prop: string): string[] {
  if (/^onClick(Capture)?$/.test(prop)) return ['click'];
  if (prop === 'onDoubleClick') return ['dblclick'];
  if (/^(onSubmit(Capture)?|action)$/.test(prop)) return ['submit'];
  const type = prop === 'onChange' ? stringValue(element.props.get('type')) : undefined;
  return type === 'file' || (prop === 'onChange' && element.tag === 'select')
    ? ['change']
    : type === 'checkbox' || type === 'radio'
      ? ['click']
      : [];
}

function typesOfPackageProp(use: PropUse, name: string, prop: string): string[] {
  const own = typesOfDomProp(use, prop);
  // An item cannot be wrapped, so a key that may choose it waits too.
  if (use.path.length) return PRESS.test(prop) && CONTROL.test(name) ? ['click', 'keydown'] : [];
  if (own.length && prop !== 'action') return own;
  if (UPLOAD.test(name)) return /^(onChange|beforeUpload|customRequest)$/.test(prop) ? ['change'] : [];
  if (prop === 'onFinish' && /Form/.test(name)) return ['submit'];
  return PRESS.test(prop) && CONTROL.test(name) ? ['click'] : [];
}

/** The app may click or submit this element itself, and then expects the result at once. */
function isWorkedByCode(app: App, { place: { unit }, element }: PropUse): boolean {
  const ref = unit.bindingOf(element.props.get('ref'));
  const clicks = ref?.references.some((node) =>
    /^(click|requestSubmit|dispatchEvent)$/.test(accessFrom(node).members[1]),
  );
  return clicks || (app.clicksByLookup() && (element.props.has('id') || element.props.has('ref')));
}

/** The types of the events that call this prop, and why something else may call it. */
export function heldTypes(app: App, use: PropUse): { types: string[]; isPackages: boolean; doubt?: string } {
  const { element, place, path } = use;
  const prop = calledProp(use);
  const component = element.type && componentOf(place.module, place.unit.refOf(element.type));
  // A type that only run time knows, as in `const Tag = href ? 'a' : 'button'`, is judged as a package's.
  const isDom = !component || component.kind === 'dom';
  const name = component?.kind === 'package' ? component.name : element.name;
  const types = isDom ? (path.length ? [] : typesOfDomProp(use, prop)) : typesOfPackageProp(use, name, prop);
  const referent = element.type && referentAt(beside(place, element.type));
  const part = referent?.kind === 'package' ? referent.part : undefined;
  const doubt = [
    !types.length && (isDom ? `${prop} cannot be held` : `<${element.name}> may call ${prop} at any time`),
    types[0] !== 'change' && isWorkedByCode(app, use) && `the app may click <${element.name}> itself`,
    types[0] === 'submit' && app.submitsAnyForm() && `the app may submit <${element.name}> itself`,
    types.length > 0 &&
      part &&
      app.packageText.callsByItself(part, prop) &&
      `<${element.name}> may call ${prop} with no event`,
  ].find((reason) => typeof reason === 'string');
  return { types, isPackages: !isDom, doubt };
}
