import type * as ReactTypes from 'react';
import { load, type Chunk, type Failure, type View } from './chunks';
import { ignore } from './page';
import { witness } from './witness';

/** The app's own copy. */
export type ReactModule = typeof ReactTypes;
export type Props = Record<string, unknown>;

/** @private */
interface GateProps {
  given: Props;
  isHydrating?: boolean;
}

/** @private */
interface GateState {
  /** No placeholder element. */
  isBare?: boolean;
  thrown?: unknown;
}

/** A mounted stand-in whose component has not arrived. @private */
export interface Pending extends View, ReactTypes.Component<GateProps, GateState> {
  placeholderNode?: Element | null;
  /** Ends whatever `onPending` began. */
  cleanUp: () => void;
}

/** What a route and a component in a page do differently. @private */
export interface Manner {
  /** The placeholder's height. Without one there is no placeholder. */
  room?: number | string;
  /** It makes React wait for the chunk, and commit nothing until then. */
  suspends?: boolean;
  onPending(pending: Pending): void;
  onProps?(pending: Pending): void;
  /** Whether the chunk's failure is thrown to the app's error boundary. */
  throwsOn?(failure: Failure, pending: Pending): boolean;
}

export const PLACEHOLDER = 'data-phantom';

const subscribe = (): (() => void) => ignore;

/**
 * Stands in for a deferred component, and is the component itself once its chunk is here. It adds no Suspense
 * boundary, so the app's own still catch what the component throws, and it is a class, since React 16.6 has no hooks.
 */
export function standIn(React: ReactModule, chunk: Chunk, name: string, manner: Manner): unknown {
  const { createElement, useSyncExternalStore } = React;

  class Gate extends React.Component<GateProps, GateState> implements Pending {
    declare placeholderNode?: Element | null;
    declare isShown?: boolean;
    cleanUp = ignore;
    state: GateState = {};

    request(): void {
      const fail = (): void => {
        const { failure } = chunk;
        this.cleanUp();
        if (failure && chunk.views.has(this))
          this.setState({ isBare: true, thrown: manner.throwsOn?.(failure, this) && failure.thrown });
      };
      if (chunk.failure) fail();
      else load(chunk, true).catch(fail);
    }

    reveal(done: () => void): void {
      this.forceUpdate(done);
    }

    componentDidMount(): void {
      if (this.isShown) return;
      chunk.views.add(this);
      if (chunk.arrived) this.forceUpdate();
      else manner.onPending(this);
    }

    componentDidUpdate(before: GateProps): void {
      if (this.isShown) this.componentWillUnmount();
      else if (before.given !== this.props.given) manner.onProps?.(this);
    }

    componentWillUnmount(): void {
      if (chunk.views.delete(this)) this.cleanUp();
    }

    render(): ReactTypes.ReactNode {
      const { arrived } = chunk;
      const { room } = manner;
      this.isShown = !!arrived;
      witness()?.rendered(`${chunk.label}#${name}`, this, this.isShown);
      if (arrived) return createElement(arrived[name] as string, this.props.given);
      if (this.state.thrown) throw this.state.thrown;
      // With no boundary of ours around it, React keeps the old page, or the server's HTML, and waits.
      if ((manner.suspends || this.props.isHydrating) && !chunk.hasFailed) throw load(chunk, true).catch(ignore);
      if (room === undefined || this.state.isBare) return null;
      const ref = (node: Element | null): void => void (this.placeholderNode = node);
      return createElement('div', { ref, [PLACEHOLDER]: '', style: { height: room } });
    }
  }

  chunk.standIns ||= {};
  chunk.standIns[name] ||= React.forwardRef<unknown, Props>((props, ref) =>
    createElement(Gate, {
      given: ref ? Object.assign({ ref }, props) : props,
      isHydrating: useSyncExternalStore?.(
        subscribe,
        () => false,
        () => !chunk.arrived,
      ),
    }),
  );
  return chunk.standIns[name];
}
