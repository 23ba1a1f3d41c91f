// A user may pass a wizard's step before it has come. It then never mounts, so it must have nothing to tell on mounting.
import type { Reason } from '../../reasons';
import type { Component } from '../app/components';
import { valueNamed } from '../app/place';
import { conjuncts, type Guard } from '../facts/conditions';
import type { Site } from '../facts/sites';
import type { Flow } from '../flow';
import type { Node } from '../syntax/ast';
import { Mounting } from './mounting';

const isNumber = (label: Node | string): boolean =>
  typeof label === 'string' ? /^\d+$/.test(label) : label.type === 'Literal' && typeof label.value === 'number';

const isStep = ({ test, labels }: Guard): boolean =>
  (labels ?? (test.type === 'BinaryExpression' && test.operator.startsWith('==') ? [test.right] : [])).some(isNumber);

export function stepRefusal({ placements }: Site, components: Component[], flow: Flow): Reason | undefined {
  if (!placements.some(({ guards }) => guards.flatMap(conjuncts).some(isStep))) return undefined;
  return components
    .map((one) => (one.kind === 'own' ? new Mounting(flow).prove(valueNamed(one.module, one.name), []) : undefined))
    .find((doubt) => doubt?.code === 'tells-others');
}
