/** Adds everything that `roots` lead to, and that `seen` lacks, to `seen`. Returns what it added. */
export function reach<T>(roots: Iterable<T>, next: (item: T) => Iterable<T>, seen = new Set<T>()): T[] {
  const added: T[] = [];
  const add = (items: Iterable<T>): void => {
    for (const item of items) if (!seen.has(item) && seen.add(item)) added.push(item);
  };
  add(roots);
  for (const item of added) add(next(item));
  return added;
}

const MAX_RECURSION = 32;

/**
 * Remembers a function's results. A cycle gets `whileOpen` as the answer. Chains of any length fit the stack: a call
 * that lies too deep is made first, from the top, and its callers then start again.
 */
export function memoize<Key, Value>(compute: (key: Key) => Value, whileOpen?: Value): (key: Key) => Value {
  const known = new Map<Key, Value | undefined>();
  const postponed: Key[] = [];
  let depth = 0;

  function enter(key: Key): void {
    known.set(key, whileOpen);
    depth++;
    try {
      known.set(key, compute(key));
    } catch (error) {
      if (error !== postponed || depth > 1) known.delete(key);
      throw error;
    } finally {
      depth--;
    }
  }

  function enterFromTop(key: Key): void {
    postponed.push(key);
    while (postponed.length) {
      try {
        enter(postponed[postponed.length - 1]);
        postponed.pop();
      } catch (error) {
        if (error === postponed) continue;
        for (const open of postponed.splice(0)) known.delete(open);
        throw error;
      }
    }
  }

  return (key) => {
    if (known.has(key)) return known.get(key) as Value;
    if (depth >= MAX_RECURSION) {
      postponed.push(key);
      throw postponed;
    }
    (depth ? enter : enterFromTop)(key);
    return known.get(key) as Value;
  };
}

/** Remembers a result for as long as its key lives. */
export function weakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Adds to the list under a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** A recursive function that yields each call of itself, and is given the result. */
export type Nested<Value> = Generator<Nested<Value>, Value, Value>;

/** Runs such a function with a stack of its own, so to any depth. */
export function runNested<Value>(first: Nested<Value>): Value {
  const stack = [first];
  let result = undefined as Value;
  while (stack.length) {
    const step = stack[stack.length - 1].next(result);
    if (!step.done) stack.push(step.value);
    else if (stack.pop()) result = step.value;
  }
  return result;
}
