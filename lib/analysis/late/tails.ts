// The proof that a tail may run after its event.
import { memoize } from '../../common/traverse';
import { because, type Reason } from '../../reasons';
import type { PlacedUse } from '../app/browser-state';
import type { Place } from '../app/place';
import { globalAccess } from '../facts/browser';
import { isParameterOf, isSetter } from '../facts/functions/bindings';
import { positionedWith } from '../facts/functions/positioning';
import { readsOf, takenBy, type Read } from '../facts/functions/reads';
import {
  firstAwaitIn,
  givesValue,
  ownNodes,
  shapeObstacle,
  statementsAfter,
  tailOf,
  type Tail,
} from '../facts/functions/tails';
import type { Flow } from '../flow';
import { accessFrom, contains, isCall, pathOf, type FunctionNode, type Node } from '../syntax/ast';
import { excerpt } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { Endings, leavesPageIn } from './endings';
import { changesPartOf, isIndifferent } from './followers';
import { TailConducts } from './tail-conduct';
import { Updates } from './updates';

export type TailProof = { doubt: Reason; touches?: undefined } | { doubt?: undefined; touches: PlacedUse[] };

/** The tail begins by putting a node in place, which the head can keep out of sight until then. */
function isPlacedFirst(unit: Unit, tail: Tail, node: Node): boolean {
  const positioned = positionedWith(unit, node);
  if (!positioned) return false;
  const { parent } = node.parent;
  const holder = /^(AssignmentExpression|VariableDeclarator)$/.test(parent.type) ? parent.parent : parent;
  return [node.parent, holder].includes(tail.statements[0]) && takenBy(unit, tail).includes(positioned);
}

/** A node may be handed to a package that is awaited, or that only places it: neither has it as of one moment. */
function mayBeLate(unit: Unit, tail: Tail, { node, isSettled, isOfPage }: Read): boolean {
  const { parent } = node;
  const isTest = /^(Unary|Binary|Logical|Conditional)Expression$|^IfStatement$/.test(parent.type);
  const isAwaited =
    isCall(parent) &&
    parent.callee !== node &&
    (parent.parent.type === 'AwaitExpression' || accessFrom(parent).members[0] === 'then');
  const isPlaced = isPlacedFirst(unit, tail, node);
  return (
    isSettled ||
    isTest ||
    (isOfPage && (isAwaited || isPlaced || /^scroll(IntoView|To)$/.test(accessFrom(node).members[0])))
  );
}

export class Tails {
  readonly endings: Endings;
  readonly conducts: TailConducts;
  private readonly updates: Updates;

  constructor(private readonly flow: Flow) {
    this.endings = new Endings(flow);
    this.conducts = new TailConducts(flow);
    this.updates = new Updates(flow, this.conducts);
  }

  /** What stays in the event after a tail must not need the tail to have run. */
  private followerDoubt(
    { module, unit, node: fn }: Place<FunctionNode>,
    tail: Tail,
    updates: boolean,
  ): Reason | undefined {
    const after = statementsAfter(fn, tail.statements[tail.statements.length - 1]);
    const follower = after.find((one) => !isIndifferent(unit, one));
    const isSafe =
      !follower ||
      (!updates && !this.flow.browser.leavesPage && !ownNodes(after, ({ type }) => type === 'AwaitExpression').length);
    return isSafe ? undefined : because('called-by-code', { where: this.flow.app.where({ module, node: follower }) });
  }

  /** A router reads and writes the URL at any time. Leaving the page, or going back, only happens later. */
  private urlDoubt({ area, leaves, module, node }: PlacedUse): Reason | undefined {
    const isShared =
      area === 'url' && !leaves && !/^history\.(back|forward|go)/.test(globalAccess(node).path.join('.'));
    const where = this.flow.app.where({ module, node });
    return isShared && this.hasRouter()
      ? because('changes-shared', { code: excerpt(module.facts.unit, node.parent), where })
      : undefined;
  }

  private readonly hasRouter = memoize<void, boolean>(() =>
    this.flow.app.analysed.some(({ facts }) => facts.routes.length),
  );

  /** `isSmall`: it gains no bytes to speak of, so it may do nothing that the app could see. */
  prove(fn: Place<FunctionNode>, tail: Tail, isSmall: boolean): TailProof {
    const { module, unit, node } = fn;
    const { app, traits } = this.flow;
    const { statements, isAwaited } = tail;
    const ending = this.endings.at(fn, statements[0]);
    const run = isAwaited ? [...statements, ...statementsAfter(node, statements[statements.length - 1])] : statements;
    const wait = firstAwaitIn(run);
    const inEvent = run.map((statement) => ({ statement, ...traits.ofStatement(fn, statement) }));
    const obstacle =
      inEvent.find(({ urgent }) => urgent)?.urgent ??
      inEvent.find(({ statement, controlsEvent }) => controlsEvent && statement.start < (wait?.end ?? Infinity))
        ?.controlsEvent ??
      ending.hurried ??
      ending.defaultAction ??
      (isAwaited ? undefined : (ending.relies ?? shapeObstacle(unit, tail))) ??
      (!isAwaited && givesValue(tail) && !setsState(unit, statements[statements.length - 1])
        ? ending.readsResult
        : undefined) ??
      (leavesPageIn(module, { start: node.start, end: tail.start })
        ? because('page-left', { where: app.where(fn) })
        : undefined);
    if (obstacle) return { doubt: obstacle };

    const reads = readsOf(unit, tail);
    const conduct = this.conducts.of(fn, run, { start: tail.start, end: run[run.length - 1].end }, reads);
    const isParameter = (mention: Node): boolean => isParameterOf(unit, mention, node);
    const isPlainArgument = ({ node: read, isOfPage }: Read): boolean =>
      isOfPage && !ending.mayGetEvent && !ending.isGivenPage && isParameter(pathOf(read).root);
    // The head takes the object, and not what it holds.
    const isChangedAfter = (read: Read): boolean =>
      !(read.isOfPage && read.isSettled) && changesPartOf(unit, read.node, statementsAfter(node, run[run.length - 1]));
    const live =
      reads.find((read) => !(mayBeLate(unit, tail, read) || isPlainArgument(read)) || isChangedAfter(read))?.node ??
      (ending.isGivenPage
        ? unit
            .within({ ...tail, end: Math.min(tail.end, wait?.end ?? Infinity) }, 'Identifier')
            .find((id) => isParameter(id) && !reads.some((read) => contains(read.node, id)))
        : undefined);
    const update = conduct.callbacks.at(0) ?? conduct.setters.at(0);
    const seen = isSmall ? (update ?? conduct.callsPackage) : undefined;
    const doubt =
      (live && because('changes-later', { code: excerpt(unit, live), where: app.where({ module, node: live }) })) ??
      conduct.doubt ??
      (seen && because('changes-shared', { code: excerpt(seen.unit, seen.node), where: app.where(seen) })) ??
      (update && ending.readsUpdates) ??
      this.updates.doubtOf(fn, tail, conduct, ending) ??
      conduct.touches.map((use) => this.urlDoubt(use)).find(Boolean) ??
      (isAwaited ? undefined : this.followerDoubt(fn, tail, !!update));
    // By hand, a heavy import would delay its request as well.
    return doubt
      ? { doubt }
      : {
          touches: conduct.touches.filter(
            ({ area, leaves, writes }) => !leaves && (area !== 'network' || (isSmall && writes)),
          ),
        };
  }
}

/** Its value is that of a state's setter, which is nothing. */
function setsState(unit: Unit, statement: Node): boolean {
  const value = statement.type === 'ReturnStatement' ? statement.argument : statement;
  return isCall(value) && isSetter(unit, unit.bindingOf(value.callee));
}

/** The tails that start at a statement: to the end of its block, and else only as far as they must. */
export function tailsFrom(unit: Unit, fn: FunctionNode, block: Node[], from: number, needed = from): Tail[] {
  const end = block.at(-1)?.type === 'BreakStatement' ? block.length - 1 : block.length;
  let last = needed;
  for (let at = last + 1; at < end; at++) {
    const isOfTail = (id: Node): boolean => {
      const declared = unit.bindingOf(id)?.id.start ?? -1;
      return declared >= block[from].start && declared < block[last].end;
    };
    if (unit.within(block[at], 'Identifier').some(isOfTail)) last = at;
  }
  return [...new Set([end, last + 1])].filter((to) => to > from && to <= end).map((to) => tailOf(fn, block, from, to));
}
