import type * as ReactTypes from 'react';
import { load, type Chunk, type View } from './chunks';
import { hasPage, ignore } from './page';
import { witness } from './witness';

/** The app's own copy. */
export type ReactModule = typeof ReactTypes;
export type Props = Record<string, unknown>;

/** @private */
interface GateProps {
  given: Props;
  isHydrating?: boolean;
}

/** A mounted stand-in whose component has not arrived. @private */
export interface Pending extends View, ReactTypes.Component<GateProps, { thrown?: unknown }> {
  /** The props that it had when it mounted. */
  firstProps?: Props | 0;
  focusedAtFirst?: Element | null;
  placeholderNode?: Element | null;
  isShown?: boolean;
  /** Ends whatever `onPending` began. */
  cleanUp?: () => void;
}

/** What a route and a component in a page do differently. @private */
export interface Manner {
  /** The placeholder's height. Without one there is no placeholder. */
  room?: number | string;
  /** It makes React wait for the chunk, and commit nothing until then. */
  suspends?: boolean;
  onPending(pending: Pending): unknown;
  onProps?(pending: Pending): unknown;
  /** Gives what is to run once the component has mounted. */
  onReveal?(pending: Pending): () => void;
}

const subscribe = (): (() => void) => ignore;

/**
 * Stands in for a deferred component, and is the component itself once its chunk is here. It adds no Suspense
 * boundary, so the app's own still catch what the component throws, and it is a class, since React 16.6 has no hooks.
 * A component that comes late mounts with the props that it would have mounted with, and then gets the present ones.
 */
export function standIn(React: ReactModule, chunk: Chunk, name: string, manner: Manner): unknown {
  const { createElement } = React;

  class Gate extends React.Component<GateProps, { thrown?: unknown }> implements Pending {
    declare firstProps?: Props | 0;
    declare focusedAtFirst?: Element | null;
    declare placeholderNode?: Element | null;
    declare cleanUp?: () => void;
    declare isShown?: boolean;

    reveal(): void {
      this.forceUpdate(manner.onReveal?.(this));
    }

    componentDidMount(): void {
      if (this.isShown) return;
      this.firstProps = this.props.given;
      this.focusedAtFirst = hasPage()?.activeElement;
      chunk.views.add(this);
      if (chunk.arrived) this.reveal();
      else manner.onPending(this);
    }

    componentDidUpdate(before: GateProps): void {
      const { firstProps, props } = this;
      if (!this.isShown) return void (before.given !== props.given && manner.onProps?.(this));
      this.firstProps = 0;
      this.componentWillUnmount();
      if (firstProps && firstProps !== props.given) this.reveal();
    }

    componentWillUnmount(): void {
      if (chunk.views.delete(this)) this.cleanUp?.();
    }

    render(): ReactTypes.ReactNode {
      const { arrived } = chunk;
      const { room } = manner;
      witness()?.rendered(`${chunk.label}#${name}`, this, !!arrived);
      this.isShown = !!arrived;
      if (arrived) return createElement(arrived[name] as string, this.firstProps || this.props.given);
      if (this.state) throw this.state.thrown;
      // With no boundary of ours around it, React keeps the old page, or the server's HTML, and waits.
      if (((manner.suspends && !chunk.endsOldPage) || this.props.isHydrating) && !chunk.failure && !this.firstProps)
        throw load(chunk, true);
      const ref = (node: Element | null): void => void (this.placeholderNode = node);
      return room === undefined ? null : createElement('div', { ref, 'data-phantom': '', style: { minHeight: room } });
    }
  }

  return (chunk.standIns[name] ||= React.forwardRef<unknown, Props>((props, ref) =>
    createElement(Gate, {
      given: ref ? { ...props, ref } : props,
      isHydrating: React.useSyncExternalStore?.(
        subscribe,
        () => false,
        () => !chunk.arrived,
      ),
    }),
  ));
}
