// What a package's hook gives a visitor who has just arrived.
import { packageAt } from '../app/links';
import { beside, type Place } from '../app/place';
import { hooksOf } from '../packages';
import { calleeName, COMPUTED, propertiesOf, type CallNode, type Node } from '../syntax/ast';
import type { FirstState } from './first-state';
import type { Path } from './forward';
import { DATA, RESTORED, type Evaluator, type Scope, type Value } from './values';

/** As many packages have it: a state that starts with a default, given after its key or as an option. */
const KEPT_STATE = /^use((Local|Session)Storage(State)?|QueryState)$/;

const isFalse = (node: Node | undefined): boolean => node?.type === 'Literal' && node.value === false;

export class FirstHooks {
  constructor(
    private readonly values: Evaluator,
    private readonly state: FirstState,
  ) {}

  /** A router's hooks, at a URL with no query or fragment. */
  private ofUrl(name: string, [part, key]: Path): Value[] | undefined {
    if (name === 'useLocation') return /^(search|hash)$/.test(part) && !key ? [''] : undefined;
    if (name !== 'useRouter' || part !== 'query' || !key) return undefined;
    // Next adds a page's parameters to its query.
    return this.values.links.app.analysed.some(({ file }) => file.includes(`${key}]`)) ? undefined : [undefined];
  }

  private ofKept(place: Place<CallNode>, path: Path, scope?: Scope): Value[] {
    const { arguments: given } = place.node;
    const options = given.find((node) => propertiesOf(node).has('defaultValue'));
    const start = options ?? given[1];
    const first = start
      ? this.values.of(beside(place, start), options ? ['defaultValue', ...path] : path, scope)
      : [null];
    return /Storage/.test(calleeName(place.node)) ? [...first, RESTORED] : first;
  }

  /** Nothing, if the call is not of a hook that we can make out. */
  of(place: Place<CallNode>, path: Path, scope?: Scope): Value[] | undefined {
    const { node } = place;
    const name = calleeName(node);
    const [first] = node.arguments;
    const [part, ...inner] = path;
    const from = /^use[A-Z]/.test(name) ? packageAt(beside(place, node.callee)) : undefined;
    const ofFirst = (to: Path): Value[] => (first ? this.values.of(beside(place, first), to, scope) : [undefined]);
    if (!from) return undefined;
    if (hooksOf(from.request)?.queries?.includes(name)) return [undefined, DATA];
    if (KEPT_STATE.test(name) && part === '0') return this.ofKept(place, inner, scope);
    if (name === 'useAtom' && part === '0') return ofFirst(inner);
    if (name === 'useDisclosure') return ofFirst(part === '0' ? [] : ['defaultOpen']);
    if (/Mutation$/.test(name) && /^(data|isSuccess)$/.test(part))
      return this.state.ofHolder(place, [['mutate'], ['mutateAsync']], [undefined], path);
    // A hook that is given a flag or an object, and gives a pair, is taken to hold that as `useState` does.
    if (part === '0' && (isFalse(first) || propertiesOf(first).has(inner[0])))
      return this.state.ofHolder(place, [['1']], ofFirst(inner), path);
    if (isFalse(first) && path.length === 1) return this.state.ofHolder(place, [[COMPUTED]], [false], path);
    return this.ofUrl(name, path);
  }
}
