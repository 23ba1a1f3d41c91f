// Whether some code may run before the user has done anything. It is a guess, and nothing rests on it but timing.
import { referentAt, type Links } from '../app/links';
import { beside, byPlace, runnerOf, type Place } from '../app/place';
import { ownerOf } from '../facts/owner';
import { isAwaitedByPackage, kitOf } from '../packages';
import { isUsersProp } from '../packages/platform';
import {
  accessFrom,
  calleeName,
  closest,
  dottedName,
  isCall,
  isClass,
  isFunction,
  stringValue,
  type Node,
} from '../syntax/ast';
import { usesOf, type PropUse, type Use } from './forward';

const AT_START = /^(load|DOMContentLoaded|readystatechange|message|open|connect|pageshow)$/;

/** The prop that is called: the element's own, or that of an item in it, as in `items={[{ onClick }]}`. */
export const calledProp = ({ prop, path }: PropUse): string => path.at(-1) ?? prop;

/** The type of event for which a value is given to `addEventListener`. */
export function listenedFor({ parent }: Node): string | undefined {
  return isCall(parent) && calleeName(parent) === 'addEventListener'
    ? (stringValue(parent.arguments[0]) ?? '')
    : undefined;
}

/** The app clicks or submits this element itself. */
function isWorkedByCode({ place: { unit }, element }: PropUse): Node[] {
  const references = unit.bindingOf(element.props.get('ref'))?.references ?? [];
  return references.filter((node) => /^(click|requestSubmit|dispatchEvent)$/.test(accessFrom(node).members[1]));
}

export class Prompting {
  /** `isHidden`: the first view does not come to this place, whoever runs its function. */
  constructor(
    private readonly links: Links,
    private readonly isHidden: (place: Place) => boolean = () => false,
  ) {}

  /** The code at this place may run with no user. */
  isUnprompted(place: Place): boolean {
    const runner = place.node.parent && runnerOf(place.node);
    if (!runner) return true;
    const fn = beside(place, isFunction(runner) ? runner : (closest(runner, isClass) as Node));
    return this.runsUnprompted(fn) && !this.isHidden(place);
  }

  private readonly runsUnprompted: (fn: Place) => boolean = byPlace((fn: Place) => {
    const name = fn.unit.bindingOf('id' in fn.node ? fn.node.id : undefined)?.name ?? ownerOf(fn.unit, fn.node);
    // Another file may render an exported component, or call an exported hook, at any time.
    const isMethod = /^(Method|Property)Definition$/.test(fn.node.parent.type);
    const isOffered =
      !isMethod && !runnerOf(fn.node) && /^(use)?[A-Z*]/.test(name) && !!fn.module.facts.values.get(name)?.body;
    if (isOffered && [...fn.module.facts.exports.values()].includes(name)) return true;
    return usesOf(this.links, fn).some((use) => this.mayCall(use));
  }, false);

  /** This use of a function may call it with no user. */
  mayCall(use: Use): boolean {
    const { place, path } = use;
    const { node } = place;
    if (use.kind === 'prop' && isUsersProp(calledProp(use))) {
      const referent = use.element.type && referentAt(beside(place, use.element.type));
      const part = referent?.kind === 'package' && !kitOf(referent.request) ? referent.part : undefined;
      if (part && this.links.app.packageText.callsByItself(part, calledProp(use))) return this.isUnprompted(place);
      return isWorkedByCode(use).some((click) => this.isUnprompted(beside(place, click)));
    }
    if (use.kind !== 'escapes' || !node.parent) return this.isUnprompted(place);
    const event = listenedFor(node);
    const key = path.at(-1) ?? calleeName(node.parent);
    const isOffered =
      node.parent.type === 'AssignmentExpression' && /^window\.(?!on)\w+$/.test(dottedName(node.parent.left));
    const isOption = isCall(node.parent) && /^use[A-Z]/.test(calleeName(node.parent));
    // What follows a mutation waits for that, and a shortcut's hook for its keys.
    const isForUser =
      isAwaitedByPackage(key) ||
      /mutation$/i.test(calleeName(node.parent)) ||
      (isOption && (isUsersProp(key) || /Mutation|key/i.test(calleeName(node.parent))));
    return !isOffered && !isForUser && (event === undefined || AT_START.test(event)) && this.isUnprompted(place);
  }
}
