/** What we read of React's internals. */
interface Fiber {
  return?: Fiber;
  memoizedProps?: object;
  type?: { getDerivedStateFromError?: unknown };
  stateNode?: { componentDidCatch?: unknown };
}

/** The fiber of a DOM node or of a class's instance, and those around it. Its key differs between React's versions. */
export function fibersFrom(holder: object): Fiber[] {
  const fibers: Fiber[] = [];
  let fiber: Fiber | undefined = Object.entries(holder).find(([key]) => /^__?react[FI]/.test(key))?.[1];
  for (; fiber; fiber = fiber.return) fibers.push(fiber);
  return fibers;
}
