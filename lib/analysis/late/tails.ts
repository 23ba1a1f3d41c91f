import { beside, type Place } from '../app/place';
import { isFresh, isMutated } from '../facts/functions/bindings';
import type { Cut } from '../facts/functions/cuts';
import { EVENT_FIELDS, PURE_METHODS } from '../facts/functions/vocabulary';
import { mayBeSameItem, type StorageUse } from '../facts/storage';
import type { Knowledge } from '../known-facts';
import { isPurePackage } from '../packages/understood';
import { closest, contains, isFunction, stringValue, type Access, type FunctionNode, type Node } from '../syntax/ast';
import type { Binding } from '../syntax/source';
import { walk } from '../syntax/walk';
import { LateCode, type GlobalUse, type PackageReferent } from './late-code';

/** Nothing on the page can tell just when these begin. */
const BEGINS_LATER = /^(history\.(back|forward|go)|fetch)$/;

/** A tail may run late when nothing can read what it writes before it has run, and all that it reads is the same then. */
class LateTail extends LateCode<'tail'> {
  constructor(
    knowledge: Knowledge,
    private readonly handler: Place<FunctionNode>,
    private readonly cut: Cut,
  ) {
    super(knowledge);
  }

  private isMadeInTail({ module, unit, node }: Place, binding: Binding): boolean {
    const inHandler = module === this.handler.module && contains(this.handler.node, node);
    const region = inHandler ? this.cut : closest(binding.id, isFunction);
    const isOuter = module === this.handler.module && !inHandler && !!region && contains(region, this.handler.node);
    return !!region && !isOuter && binding.kind !== 'parameter' && isFresh(unit, binding, region);
  }

  protected onLocal(place: Place, binding: Binding, { top, members, called, written }: Access): void {
    const use = beside(place, top);
    const fn = place.unit.functionOf(place.node);
    if (fn) return this.read(beside(place, fn), 'tail');
    if (this.isMadeInTail(place, binding)) return;
    if (binding.kind === 'parameter' && binding.declaration === this.handler.node) {
      const field = members[0] ?? (binding.id.parent.type === 'Property' ? binding.name : '');
      if (!EVENT_FIELDS.has(field) || written) this.fail(use, 'may have changed when the event is over');
    } else if (written || (called && !(members.length && PURE_METHODS.has(members[members.length - 1]))))
      this.fail(use, 'may change something that other code reads');
    else if (binding.reassigned || isMutated(binding) || this.mayBeLive(place, binding, members))
      this.fail(use, 'may have changed by then');
  }

  /** A ref, or something that the head took from the event or the page. */
  private mayBeLive({ unit }: Place, binding: Binding, members: string[]): boolean {
    const origin = unit.initOf(binding) ?? binding.declaration;
    const isFromHead = contains(this.handler.node, binding.id) && !contains(this.cut, binding.id);
    const isNode = /(\.current|[tT]arget|\.(querySelector|getElementBy)\w*\(.*\))$/s.test(unit.textOf(origin));
    return members.includes('current') || /^use(Ref|Imperative)/.test(unit.textOf(origin)) || (isFromHead && isNode);
  }

  protected onGlobal(use: GlobalUse): void {
    const { path, top, called, written } = use.access;
    const name = path.join('.');
    const [target] =
      written && 'right' in top.parent ? [top.parent.right] : 'arguments' in top.parent ? top.parent.arguments : [];
    const url = target?.type === 'TemplateLiteral' ? target.quasis[0].value.raw : stringValue(target);
    const leaves =
      /^location(\.(href|assign|replace))?$/.test(name) && (called || written) && !!url && !url.includes('#');
    if (!leaves && !(called && BEGINS_LATER.test(name))) this.fail(use, 'is not known to be the same later');
  }

  protected onStorage(place: Place, use: StorageUse): void {
    if (!use.writes) return this.fail(place, 'may have changed by then');
    const { app, neighbours } = this.knowledge;
    const isItself = (module: unknown, { at }: StorageUse): boolean => module === place.module && at === use.at;
    const other = app.analysed.find((module) =>
      module.facts.ties.storage.some((known) => !isItself(module, known) && mayBeSameItem(known, use)),
    );
    if (other) this.fail(place, `writes what ${app.pathOf(other).slice(1)} uses too`);
    else if (!app.whole || (use.key === undefined && neighbours.packagesUseStorage()))
      this.fail(place, 'writes what code that Phantom does not see may read');
  }

  protected onPackage(place: Place, { request }: PackageReferent, isMade: boolean): void {
    if (isMade || !isPurePackage(request)) this.fail(place, "is a package's, and may do anything");
  }

  protected onNode(place: Place): boolean {
    const { node } = place;
    if (node.type === 'ThisExpression') this.fail(place, 'may have changed by then');
    if (node.type === 'ThrowStatement') this.fail(place, 'would be thrown after its event');
    return true;
  }
}

/** What is not proved of this tail's running after its event. */
export function lateTailDoubt(knowledge: Knowledge, handler: Place<FunctionNode>, cut: Cut): string | undefined {
  const { unit } = handler;
  const slots = unit.elements.list.flatMap(({ props, tag }) => (tag ? [] : [...props.values()]));
  if (cut.returns && slots.some((value) => unit.functionOf(value) === handler.node))
    return 'it returns a value, which the component may read';
  const tail = new LateTail(knowledge, handler, cut);
  walk(handler.node.body, (node: Node) => {
    if (contains(cut, node)) tail.read(beside(handler, node), 'tail');
    return !contains(cut, node);
  });
  return tail.doubt;
}
