// Why a stand-in would not do at one mention of a component, as far as its file shows.
import { because, type Reason } from '../../reasons';
import type { Component } from '../app/components';
import { isOnFailure } from '../facts/conditions';
import { initialiserOf, isRef } from '../facts/functions/bindings';
import { ancestorsOf, type Site } from '../facts/sites';
import { isReadByEffect } from '../facts/surroundings';
import type { Analysed } from '../graph/vertex';
import { dottedName, keyName, pathOf, type Node } from '../syntax/ast';
import type { Element } from '../syntax/elements';
import { isOptedOut } from '../syntax/source';
import type { Unit } from '../syntax/unit';

/** A spread of the component's own props, or of an item, is taken to hold no `ref`. A call's result may. */
function mayHoldRef(unit: Unit, spread: Node): boolean {
  const value = unit.valueOf(spread);
  if (value.type === 'ObjectExpression') return /\bref\b|\.\.\./.test(unit.textOf(value));
  const { root } = pathOf(value);
  const binding = unit.bindingOf(root);
  const origin = binding && initialiserOf(binding);
  if (origin && origin !== value && origin.type !== 'CallExpression') return mayHoldRef(unit, origin);
  return (
    /^field$|[rR]ef/.test(dottedName(value)) ||
    !(root.type === 'ThisExpression' || binding?.kind === 'parameter' || binding?.kind === 'import')
  );
}

/** `onReady={(editor) => (api.current = editor)}` is a ref under another name. */
export function fillsRef(unit: Unit, value: Node): boolean {
  const given = unit.bindingOf(unit.functionOf(value)?.params[0]);
  return !!given?.references.some(
    ({ parent }) => parent.type === 'AssignmentExpression' && pathOf(parent.left).members.includes('current'),
  );
}

/** A function that names each prop which it takes, and no ref among them. */
function takesNoRef(component: Component | undefined): boolean {
  const renderer = component?.kind === 'own' ? component.body.renderer : undefined;
  if (!renderer || renderer.params.length > 1 || /Definition$/.test(renderer.parent.type)) return false;
  const isPlain = (one: Node): boolean =>
    one.type === 'Property' && !/ref$/i.test(keyName(one.key, one.computed) ?? 'ref');
  return renderer.params.every((props) => props.type === 'ObjectPattern' && props.properties.every(isPlain));
}

function refHazard(unit: Unit, { props, spreads }: Element, component?: Component): Reason | undefined {
  const holdsRef = ([prop, value]: [string, Node]): boolean => {
    const binding = unit.bindingOf(value);
    return /^ref$|[a-z]Ref$/.test(prop) || (!!binding && isRef(binding)) || fillsRef(unit, value);
  };
  if ([...props].some(holdsRef)) return because('given-ref');
  return spreads.some((spread) => mayHoldRef(unit, spread)) && !takesNoRef(component)
    ? because('spread-ref')
    : undefined;
}

/** What is wrong with the place where an element stands, whatever the element is. */
export function placeHazard(module: Analysed, site: Site): Reason | undefined {
  const { unit } = module.facts;
  const { placements } = site;
  if (isOptedOut(site.node)) return because('opted-out');
  if (placements.some(({ guards }) => guards.some((guard) => isOnFailure(unit, guard))))
    return because('shows-on-error');
  const measured = ancestorsOf(site).find((ancestor) => isReadByEffect(unit, ancestor));
  if (measured) return because('ancestor-measured', { name: measured.name });
  return placements.length ? placements.find(({ lost }) => lost)?.lost : because('element-stored');
}

export function siteHazard(module: Analysed, site: Site, component?: Component): Reason | undefined {
  const { role, element, node, line } = site;
  if (element) return refHazard(module.facts.unit, element, component) ?? placeHazard(module, site);
  const use = node.parent.type.endsWith('MemberExpression') ? `\`${dottedName(node.parent)}\`` : 'another use';
  return role === 'other' ? because('needs-real-component', { use, line }) : undefined;
}
