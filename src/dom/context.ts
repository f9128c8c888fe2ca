// The community's context protocol. `@lit/context` speaks it too, but would add 1% to the four-element script.
import type { Context } from '@lit/context';
import type { ReactiveControllerHost } from '@lit/reactive-element';

export type Host = ReactiveControllerHost & HTMLElement;

type Key<T> = Context<unknown, T>;
type Callback<T> = (value: T, unsubscribe?: () => void) => void;

interface ContextEvent<T> extends Event {
  context: Key<T>;
  contextTarget?: Element;
  callback: Callback<T>;
  subscribe?: boolean;
}

/** Registered, so that two copies of the kit have the same. */
export const contextKey = <T>(name: string) => Symbol.for(`dnd-elements:${name}`) as Context<symbol, T>;

const send = (target: Element, type: 'request' | 'provider', fields: object) =>
  target.dispatchEvent(
    Object.assign(new Event(`context-${type}`, { bubbles: true, composed: true }), fields, {
      contextTarget: target,
    }),
  );

/** Asks the nearest provider around an element. */
export const request = <T>(
  element: Element,
  context: Key<T>,
  callback: Callback<T>,
  subscribe = false,
): void => void send(element, 'request', { context, callback, subscribe });

/** Answers what is inside `host`, and returns a function that tells the subscribers of a new value. */
export function provide<T>(host: Host, context: Key<T>, value: T): (value: T) => void {
  const subscribers = new Map<Callback<T>, { element: Element; unsubscribe: () => void }>();
  const listen = (type: string, answer: (event: ContextEvent<T>, element: Element) => void) =>
    host.addEventListener(`context-${type}`, (heard) => {
      const event = heard as ContextEvent<T>;
      const element = event.contextTarget ?? (event.composedPath()[0] as Element);
      if (event.context !== context || element === host) return;
      event.stopPropagation();
      answer(event, element);
    });

  listen('request', ({ callback, subscribe }, element) => {
    if (subscribe && !subscribers.has(callback))
      subscribers.set(callback, { element, unsubscribe: () => subscribers.delete(callback) });
    callback(value, subscribers.get(callback)?.unsubscribe);
  });
  // A provider that has appeared inside this one may be nearer to some of them.
  listen('provider', () => {
    for (const [callback, { element }] of [...subscribers]) request(element, context, callback, true);
  });
  host.addController({ hostConnected: () => send(host, 'provider', { context }) });
  return (newValue) => {
    value = newValue;
    for (const [callback, { unsubscribe }] of subscribers) callback(value, unsubscribe);
  };
}

/** The requests that nobody has answered, which are made again when a provider is defined or rendered. */
const unanswered = new Set<() => void>();
const askAgain = () => [...unanswered].forEach((ask) => ask());

/** Follows the nearest provider's value while `host` is in the page, and has `host` update with each. */
export function consume<T>(host: Host, context: Key<T>, onValue: (value: T) => void): void {
  let leave: (() => void) | undefined;
  const receive: Callback<T> = (value, unsubscribe) => {
    unanswered.delete(ask);
    if (unsubscribe !== leave) leave?.();
    leave = unsubscribe;
    onValue(value);
    host.requestUpdate();
  };
  const ask = () => request(host, context, receive, true);
  host.addController({
    hostConnected() {
      unanswered.add(ask);
      ask();
      if (unanswered.has(ask)) host.ownerDocument.addEventListener('context-provider', askAgain);
    },
    hostDisconnected() {
      unanswered.delete(ask);
      leave?.();
      leave = undefined;
    },
  });
}
