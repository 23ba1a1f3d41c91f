// A child's effects run before its parent's. So what the parent's effect tells, the child is there to hear, and what both
// use of the page, the parent has last. A child that mounts late would undo either.
import { memoize } from '../../common/traverse';
import type { App } from '../app';
import { packageAt, referentAt } from '../app/links';
import { placeOf, type Place } from '../app/place';
import { globalAccess, type BrowserUse } from '../facts/browser';
import { isEffectCall } from '../facts/conditions';
import { isSetter } from '../facts/functions/bindings';
import { propRead } from '../facts/props';
import type { Analysed } from '../graph/vertex';
import { isInTable } from '../packages';
import { isUsersProp } from '../packages/platform';
import {
  accessFrom,
  closest,
  contains,
  isCall,
  isFunction,
  stringValue,
  type CallNode,
  type Node,
} from '../syntax/ast';
import type { Unit } from '../syntax/unit';
import { returnedBy } from '../syntax/walk';

/** What all of the page shares. */
export const OF_PAGE = '@document.';

/** No mark of a node starts so. */
export const isChannel = (mark: string): boolean => mark.startsWith('@');

export interface ChannelUse {
  node: Node;
  /** A module or package that may keep listeners, an event's type, or a part of the document. */
  channel: string;
  tells: boolean;
  hears: boolean;
}

const callAt = (node: Node): CallNode | undefined => {
  const { top, called } = accessFrom(node);
  return called && isCall(top.parent) ? top.parent : undefined;
};

const isListener = (unit: Unit, node: Node): boolean =>
  !!unit.functionOf(node) || isSetter(unit, unit.bindingOf(node)) || isUsersProp(propRead(unit, node) ?? '');

/** A hook's effect hands its caller's value on, and gives back the means to take it back. */
function isLentByEffect(unit: Unit, node: Node): boolean {
  const binding = unit.bindingOf(node);
  const effect = closest(node, isFunction);
  if (binding?.kind !== 'parameter' || !effect || !isEffectCall(effect.parent)) return false;
  return returnedBy(effect)
    .map((result) => unit.valueOf(result))
    .some((result) => binding.references.some((mention) => contains(result, mention)));
}

function eventUses(unit: Unit, node: Node): ChannelUse | [] {
  const method = globalAccess(node).path.at(-1);
  const [given] = callAt(node)?.arguments ?? [];
  const tells = method === 'dispatchEvent';
  if (!given || (!tells && method !== 'addEventListener')) return [];
  const event = unit.valueOf(given);
  const type = tells ? isCall(event) && event.arguments[0] : given;
  return type
    ? { node, channel: `@on ${stringValue(unit.valueOf(type)) ?? unit.textOf(type)}`, tells, hears: !tells }
    : [];
}

/** The title, and the classes and styles of the root elements: whoever uses one meets what the child has written. */
function pageUse({ node, writes }: BrowserUse): ChannelUse | [] {
  const { path, top } = globalAccess(node);
  const [, part] = /^document\.(title|(?:body|documentElement)\.(?:class|style|dataset))/.exec(path.join('.')) ?? [];
  return part ? { node: top, channel: OF_PAGE + part, tells: true, hears: writes } : [];
}

export class Channels {
  constructor(private readonly app: App) {}

  private readonly keepsState = memoize(({ facts }: Analysed): boolean =>
    [...facts.values.values()].some((value) => this.app.isMutable(value)),
  );

  /** What the table knows keeps no listeners for the app, or tells a late one what it has missed. */
  private channelAt(callee: Place): string | undefined {
    const referent = referentAt(callee);
    const request = packageAt(callee)?.request;
    if (request && isInTable(request)) return undefined;
    if (referent.kind !== 'value') return request && `@${request}`;
    return referent.value.madeBy || this.keepsState(referent.module) ? `@${referent.module.file}` : undefined;
  }

  readonly usesIn = memoize((module: Analysed): ChannelUse[] => {
    const { unit, ties } = module.facts;
    const calls = ties.calls.flatMap(({ node }): ChannelUse | [] => {
      const call = callAt(node);
      const given = call?.arguments ?? [];
      const listens = given.some((one) => isListener(unit, one));
      const hears = listens || given.some((one) => isLentByEffect(unit, one));
      const tells =
        !listens && /^(ExpressionStatement|(Logical|ArrowFunction)Expression)$/.test(call?.parent.type ?? '');
      const channel = call && (hears || tells) && this.channelAt(placeOf(module, call.callee));
      return channel ? { node: call, channel, tells, hears } : [];
    });
    return [...calls, ...[...unit.globals].flatMap((node) => eventUses(unit, node)), ...ties.browser.flatMap(pageUse)];
  });
}
