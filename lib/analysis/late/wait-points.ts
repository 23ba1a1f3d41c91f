// An import leaves when every path to its uses passes a wait point. The code that uses it stays as it is written.
import { because, type Reason } from '../../reasons';
import { functionAt } from '../app/links';
import { beside, byPlace, runnerOf, type Place } from '../app/place';
import type { Mark, Refusal, Wait } from '../candidates';
import { isContinuation } from '../facts/anchors';
import { conjuncts, guardsAround, type Guard } from '../facts/conditions';
import { takenBy } from '../facts/functions/reads';
import { blocksAround, isExpressionTail, tailOf } from '../facts/functions/tails';
import { ownerOf } from '../facts/owner';
import { usesOf, type Use } from '../flow/forward';
import { combine, isVague, UNKNOWN, type Value } from '../flow/values';
import { closest, isCall, isClass, isFunction, type FunctionNode, type Node } from '../syntax/ast';
import { isOptedOut } from '../syntax/source';
import type { Unit } from '../syntax/unit';
import { walk } from '../syntax/walk';
import { isRendering, type Ending } from './endings';
import type { Knowledge } from './knowledge';
import { Regions } from './regions';
import { tailsFrom } from './tails';

export interface Cover {
  waits: Wait[];
  marks: Mark[];
  /** Why some path passes none. */
  refusal?: Refusal;
  /** Some of its waits are behind a sign-in. */
  isGated?: boolean;
}

const NONE: Cover = { waits: [], marks: [] };
const NOT_ALWAYS = /^(Conditional|Logical)Expression$|^(?!Expression|Return)\w+Statement$/;

export function allOf(covers: Cover[]): Cover {
  return {
    waits: [...new Set(covers.flatMap(({ waits }) => waits))],
    marks: covers.flatMap(({ marks }) => marks).slice(0, 32),
    refusal: (covers.find(({ refusal }) => refusal?.isSlight) ?? covers.find(({ refusal }) => refusal))?.refusal,
    isGated: covers.some(({ isGated }) => isGated),
  };
}

/** An `await` that has ended on every path to this node. */
function awaitBefore(fn: FunctionNode, node: Node): Node | undefined {
  for (const { block, index } of blocksAround(fn, node)) {
    let found: Node | undefined;
    for (const before of block.slice(0, index)) {
      walk(before, (inner) => {
        if (inner.type === 'AwaitExpression') found = inner.argument;
        return !isFunction(inner) && !NOT_ALWAYS.test(inner.type) && !('optional' in inner && inner.optional);
      });
    }
    if (found) return found;
  }
  return undefined;
}

/** A package calls an option such as `mutationFn` as good as at once, so a ref that it reads is that of the event. */
function mayRunLater(unit: Unit, callback: Node): boolean {
  const option = callback.parent?.type === 'Property' ? unit.functionOf(callback) : undefined;
  const readsRef = !!option && unit.within(option, 'Identifier').some(({ name }) => name === 'current');
  return isContinuation(unit, callback) && !readsRef;
}

/** A call gives a parameter a constant with which one of these guards of the callee stays shut. */
function isRuledOut(guards: Guard[], fn: Place<FunctionNode>, call: Node): boolean {
  const constantOf = (expression: Node | string): Value => {
    if (typeof expression === 'string' || expression.type === 'Literal')
      return typeof expression === 'string' ? expression : expression.value;
    const binding = fn.unit.bindingOf(expression);
    const index = binding && !binding.reassigned ? fn.node.params.indexOf(binding.id as never) : -1;
    const given = isCall(call) && call.callee.type === 'Identifier' ? call.arguments.slice(0, index + 1) : [];
    return given.every(({ type }) => type !== 'SpreadElement') && given[index]?.type === 'Literal'
      ? given[index].value
      : UNKNOWN;
  };
  return guards.flatMap(conjuncts).some(({ test, when, labels }) => {
    if (labels) {
      const equals = combine('===', [constantOf(test)], labels.map(constantOf));
      return !equals.some(isVague) && equals.includes(true) !== when;
    }
    return (
      test.type === 'BinaryExpression' &&
      combine(test.operator, [constantOf(test.left)], [constantOf(test.right)])[0] === !when
    );
  });
}

function isFollowed({ kind, place }: Use, fn: Place): boolean {
  const callee = kind === 'called' && isCall(place.node) ? place.node.callee : place.node;
  return functionAt(beside(place, callee))?.node === fn.node;
}

export class WaitPoints {
  private readonly regions: Regions;

  constructor(private readonly knowledge: Knowledge) {
    this.regions = new Regions(knowledge);
  }

  private canEdit({ module, node }: Place): boolean {
    return (
      !this.knowledge.app.frozenBecause(module) &&
      !isOptedOut(node) &&
      !this.knowledge.app.client.isOnServer(module, node.start)
    );
  }

  private waitAt(wait: Wait, { controls }: Ending): Cover {
    return { waits: [wait], marks: controls.map(({ place, prop }) => ({ place, kind: prop })) };
  }

  /** The wait for a statement: an added `await` in an async function, or else a tail that stays in its file. */
  private readonly postponed = byPlace((statement: Place): Cover => {
    const fn = beside(statement, closest(statement.node, isFunction) as FunctionNode);
    const around = blocksAround(fn.node, statement.node);
    // An arrow's expression has no place for what the head reads.
    const awaited = around
      .slice(0, fn.node.async && !fn.node.generator ? 1 : 0)
      .map(({ block, index }) => tailOf(fn.node, block, index, block.length, true))
      .filter((tail) => !isExpressionTail(tail) || !takenBy(fn.unit, tail).length);
    let doubt: Reason | undefined;
    for (const tail of [
      ...awaited,
      ...around.flatMap(({ block, index }) => tailsFrom(fn.unit, fn.node, block, index)),
    ]) {
      const proof = this.knowledge.tails.prove(fn, tail, false);
      if (!proof.doubt)
        return this.waitAt(
          { kind: 'tail', place: fn, tail, touches: proof.touches },
          this.knowledge.tails.endings.at(fn, statement.node),
        );
      doubt ??= proof.doubt;
    }
    return { ...NONE, refusal: doubt ?? because('tail-entangled') };
  });

  /** A wait that the code has, or can be given, in the function around this place. */
  private inFunction(place: Place, fn: Place<FunctionNode>): Cover {
    const ending = this.knowledge.tails.endings.at(fn, place.node);
    const obstacle = ending.hurried ?? (ending.defaultAction?.endsPage ? ending.defaultAction : undefined);
    if (obstacle || !this.canEdit(place)) return { ...NONE, refusal: obstacle ?? because('opted-out') };
    const awaited = awaitBefore(fn.node, place.node);
    if (awaited) return this.waitAt({ kind: 'await', place: beside(place, awaited) }, ending);
    if (mayRunLater(fn.unit, fn.node) && fn.node.type !== 'FunctionDeclaration')
      return this.waitAt({ kind: 'callback', place: fn }, ending);
    const [at] = blocksAround(fn.node, place.node);
    if (ending.relies && !fn.node.async) return { ...NONE, refusal: ending.relies };
    return at ? this.postponed(beside(place, at.block[at.index])) : { ...NONE, refusal: because('tail-entangled') };
  }

  private ofUse(use: Use, mayWait: boolean, why: Refusal): Cover {
    const { place, trail } = use;
    const { node, unit } = place;
    // Whatever calls the prop, the element is made first.
    if (use.kind === 'prop') return this.regions.around((trail ?? use).place) ?? { ...NONE, refusal: why };
    if (use.kind === 'escapes' && mayWait && !use.path.length && mayRunLater(unit, node) && this.canEdit(place)) {
      const fn = closest(node, isFunction);
      const ending = fn && this.knowledge.tails.endings.at(beside(place, fn), node);
      if (!ending?.defaultAction?.endsPage) return this.waitAt({ kind: 'callback', place }, ending ?? { controls: [] });
    }
    const outer = (mayWait ? this.of : this.byRegions)(place);
    return outer.refusal && !outer.refusal.isSlight && use.kind === 'escapes' ? { ...outer, refusal: why } : outer;
  }

  private trace(place: Place, mayWait: boolean): Cover {
    const { app, links, tails } = this.knowledge;
    const { node, unit } = place;
    const runner = node.parent && runnerOf(node);
    const where = app.where(place);
    if (!runner)
      return {
        ...NONE,
        refusal: node.parent
          ? { ...because('rendered', { where }), isSlight: true }
          : because('unseen-user', { where }),
      };
    const region = this.regions.around(place);
    const fn = beside(place, isFunction(runner) ? runner : (closest(runner, isClass) as Node));
    const hurry = mayWait && isFunction(runner) ? tails.endings.hurryFrom(place) : undefined;
    const own =
      mayWait && !hurry && isFunction(fn.node) && app.options.enableHandlers
        ? this.inFunction(place, fn as Place<FunctionNode>)
        : undefined;
    if (own && !own.refusal) return own;
    if (region) return region;
    const isOffered =
      isRendering(place, fn.node) &&
      !ownerOf(unit, fn.node).startsWith('use') &&
      [...place.module.facts.exports.values()].includes(ownerOf(unit, fn.node));
    if (isOffered) return { ...NONE, refusal: { ...because('rendered', { where }), isSlight: true } };
    const why = hurry ?? own?.refusal ?? because('called-by-code', { where });
    const guards = guardsAround(node);
    const uses = usesOf(links, fn).filter(
      (use) =>
        use.kind !== 'called' || !isFunction(fn.node) || !isRuledOut(guards, fn as Place<FunctionNode>, use.place.node),
    );
    const covers: Cover[] = [];
    for (const use of uses) {
      const outer = this.ofUse(use, mayWait && !hurry, why);
      // A caller's tail is proved through the calls that it can follow, and this function reads what may change.
      const isUnproved =
        own?.refusal?.code === 'changes-later' &&
        !isFollowed(use, fn) &&
        outer.waits.some(({ kind }) => kind === 'tail');
      covers.push(isUnproved ? { ...NONE, refusal: why } : outer);
      if (covers.at(-1)?.refusal) break;
    }
    const cover = allOf(covers);
    return hurry && cover.refusal ? { ...cover, refusal: hurry } : cover;
  }

  /** The wait points on every path to the code at a place. */
  readonly of: (place: Place) => Cover = byPlace((place) => this.trace(place, true), NONE);

  /** The same for code that cannot wait once its event has begun. */
  private readonly byRegions: (place: Place) => Cover = byPlace((place) => this.trace(place, false), NONE);
}
