// What looks for nodes in the page, and when.
import { memoize, reach } from '../../common/traverse';
import { componentNamed, type Own } from '../app/components';
import { beside, byPlace, placeOf, runnerOf, type Place } from '../app/place';
import { isEffect, isEffectCall } from '../facts/conditions';
import { runsInPlace } from '../facts/functions/tails';
import type { Look } from '../facts/looks';
import type { Flow } from '../flow';
import { usesOf, type Use } from '../flow/forward';
import { referentOf } from '../graph/exports';
import type { Analysed } from '../graph/vertex';
import { looksForNothing } from '../packages';
import { NODE_LOOKUPS } from '../packages/platform';
import { accessFrom, calleeName, closest, dottedName, isCall, isCallee, isFunction, type Node } from '../syntax/ast';
import { excerpt } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { Channels, isChannel, OF_PAGE } from './channels';

/** How many files up a parent may hold the state that shows something. */
const PARENTS = 2;

/** The call is first given a ref's node, or one that was looked up. */
function isGivenNode(unit: Unit, node: Node): boolean {
  const call = accessFrom(node).top.parent;
  const given = isCall(call) && call.arguments[0] && unit.valueOf(call.arguments[0]);
  return !!given && (/\.current$/.test(dottedName(given)) || NODE_LOOKUPS.has(calleeName(given)));
}

/** Its function has made a call and then waited, so what that call changed has been committed. */
function followsUpdate({ unit, node }: Place): boolean {
  const fn = closest(node, isFunction);
  const wait = fn && unit.within(fn, 'AwaitExpression').findLast(({ end }) => end <= node.start);
  return !!wait && unit.within({ start: fn.start, end: wait.start }, 'CallExpression').length > 0;
}

interface NearLook {
  module: Analysed;
  look: Look;
  /** It is a parent's. */
  isAbove?: boolean;
}

export class Looks {
  private readonly channels: Channels;

  constructor(private readonly flow: Flow) {
    this.channels = new Channels(flow.app);
  }

  /** The globals that the app's effects and helpers assign, as `window.name`. */
  private readonly writtenGlobals = memoize<void, string[]>(() => {
    const uses = this.flow.app.analysed.flatMap(({ facts }) => facts.ties.browser);
    const assigned = uses.filter(
      ({ area, node }) => /^window\.(?!on[a-z]+$)\w+$/.test(area) && runnerOf(node) && accessFrom(node).written,
    );
    return [...new Set(assigned.map(({ area }) => area))];
  });

  /** A module's own looks, and those of the packages that it calls or renders. */
  readonly of = memoize((module: Analysed): Look[] => {
    const { ties, sites, unit } = module.facts;
    const uses = [...ties.calls, ...sites.map(({ local, node }) => ({ local, node, members: [], isRendered: true }))];
    const inPackages = uses.flatMap(({ node, ...use }): Look[] => {
      const referent = referentOf(module, use);
      if (referent.kind !== 'package' || looksForNothing(referent)) return [];
      const what = [use.local, ...use.members].join('.');
      if (!referent.part) return 'isRendered' in use ? [] : [{ node, what }];
      const { part } = referent;
      const { packageText } = this.flow.app;
      if (this.writtenGlobals().some((name) => packageText.mentions(part, name))) return [{ node, what }];
      const { finds, findsInNodes } = packageText.reachOf(part);
      // A component searches its own nodes, and a function those that it is given, or else the document.
      const marks = [...finds, ...('isRendered' in use || isGivenNode(unit, node) ? [] : findsInNodes)];
      return marks.length ? [{ node, what, marks: marks.includes('*') ? undefined : marks }] : [];
    });
    return [...ties.looks, ...inPackages];
  });

  /** The code at a place runs in or just after a commit: in an effect, or from a timer. `again`: after the first too. */
  private followsCommit(place: Place, again: boolean): boolean {
    const fn = closest(place.node, isFunction);
    return !!fn && (again ? this.runsAfterUpdate : this.runsAfterMount)(beside(place, fn));
  }

  private runsAfter(fn: Place, again: boolean): boolean {
    const isCallOf = ({ kind, place }: Use): boolean => {
      const { parent } = place.node;
      if (kind === 'called') return this.followsCommit(place, again);
      if (kind !== 'escapes' || !isCall(parent)) return false;
      const [, dependencies] = parent.arguments;
      if (isEffectCall(parent))
        return !again || dependencies?.type !== 'ArrayExpression' || dependencies.elements.length > 0;
      return (
        /^(setTimeout|requestAnimationFrame|queueMicrotask)$/.test(calleeName(parent)) ||
        (runsInPlace(place.node) && this.followsCommit(place, again))
      );
    };
    return isEffect(fn.node.parent) || usesOf(this.flow.links, fn).some(isCallOf);
  }

  private readonly runsAfterUpdate: (fn: Place) => boolean = byPlace((fn: Place) => this.runsAfter(fn, true), false);
  private readonly runsAfterMount: (fn: Place) => boolean = byPlace((fn: Place) => this.runsAfter(fn, false), false);

  /** A message looks for whoever hears it. */
  private messagesIn(module: Analysed): Look[] {
    return this.channels
      .usesIn(module)
      .filter(({ tells }) => tells)
      .map(({ node, channel, hears }) => ({
        node,
        what: excerpt(module.facts.unit, node),
        marks: [channel],
        isWrite: hears,
      }));
  }

  /** The channels on which a module listens, through its hooks and helpers too. */
  readonly heardBy = memoize((module: Analysed): Set<string> => {
    const uses = reach([module], this.helpersOf).flatMap(this.channels.usesIn);
    return new Set(uses.filter(({ hears }) => hears).map(({ channel }) => channel));
  });

  private readonly timedIn = memoize((module: Analysed) =>
    [...this.of(module), ...this.messagesIn(module)].flatMap((look) => {
      const place = placeOf(module, look.node);
      if (look.marks?.some(isChannel) && followsUpdate(place)) return { module, look, isAgain: true };
      return this.followsCommit(place, false) ? { module, look, isAgain: this.followsCommit(place, true) } : [];
    }),
  );

  /** The hooks and helpers that a module calls. */
  private readonly helpersOf = memoize((module: Analysed): Analysed[] => [
    ...new Set(
      module.facts.ties.calls
        .map((call) => referentOf(module, call))
        .flatMap((referent) => (referent.kind === 'value' ? referent.module : [])),
    ),
  ]);

  private readonly withHelpers = memoize((module: Analysed) => reach([module], this.helpersOf).flatMap(this.timedIn));

  /** A file's handlers and callbacks may seek a branch by its name, or send it a message, before it has come. */
  readonly atAnyTime = memoize((module: Analysed): NearLook[] => {
    const isByName = ({ marks, node }: Look): boolean =>
      isCallee(node) && !!marks?.every((mark) => /^[#.]./.test(mark));
    const messages = this.messagesIn(module).filter(({ marks }) => !marks?.[0].startsWith(OF_PAGE));
    return [...module.facts.ties.looks.filter(isByName), ...messages].map((look) => ({ module, look }));
  });

  /** The looks that may run as one of a module's branches shows: its own, its children's, and its parents'. */
  readonly near = memoize((host: Analysed): NearLook[] => {
    const { whereRendered } = this.flow;
    const family = new Set([host]);
    for (let level = [host], depth = 0; depth < PARENTS; depth++) {
      level = level.flatMap((module) =>
        whereRendered.sitesOf(module).flatMap((parent) => (parent.site.route === undefined ? parent.module : [])),
      );
      for (const parent of level) family.add(parent);
    }
    // A sibling in a branch may mount in the same commit.
    const isConditional = (child: Analysed): boolean =>
      host.facts.sites.some(
        ({ local, placements }) =>
          placements.some(({ guards }) => guards.length) && (componentNamed(host, local) as Own).module === child,
      );
    const children = [...new Set(whereRendered.childrenOf(host))].filter(
      (child) => child !== host && this.withHelpers(child).length,
    );
    return [
      ...[...family]
        .flatMap((member) => this.withHelpers(member).map((timed) => ({ ...timed, isAbove: member !== host })))
        .filter(({ isAgain }) => isAgain),
      ...children.flatMap((child) =>
        this.withHelpers(child).filter(
          // Siblings that each set the title take turns to show.
          ({ isAgain, look }) =>
            !look.inside && !(look.isWrite && look.marks?.[0].startsWith(OF_PAGE)) && (isAgain || isConditional(child)),
        ),
      ),
    ];
  });
}
