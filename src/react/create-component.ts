import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';

type Props = Record<string, unknown>;

/** What the manifest says of an element. */
export interface Definition {
  tag: string;
  displayName: string;
  /** Each property that can be set, with its attribute if it has one. */
  properties: Record<string, string | null>;
  /** Each listener's prop, with its event. */
  events: Record<string, string>;
}

/** React 18 warns of a layout effect on a server, where no effect runs. */
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const fitsAttribute = (value: unknown) =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/**
 * The props that React renders itself. They include whatever an attribute can hold, so that it reaches a
 * server's HTML, which `@lit/react` leaves without it.
 */
function renderedProps(props: Props, { properties, events }: Definition): Props {
  const rendered: Props = {};
  for (const [name, value] of Object.entries(props)) {
    if (Object.hasOwn(events, name)) continue;
    const isProperty = Object.hasOwn(properties, name);
    const attribute = isProperty ? properties[name] : name === 'className' ? 'class' : name;
    // React 18 would write `false` out, and a boolean attribute that is present is true.
    const isOff = value === false && (isProperty || /^(hidden|inert|autoFocus)$/.test(name));
    if (attribute && !isOff && (!isProperty || fitsAttribute(value))) rendered[attribute] = value;
  }
  return rendered;
}

/** Makes a component that sets an element's properties and hears its events, in React 18 and after hydration too. */
export function createComponent(
  definition: Definition,
): ForwardRefExoticComponent<Props & RefAttributes<HTMLElement>> {
  const { tag, displayName, properties, events } = definition;
  let pristine: HTMLElement | undefined;
  const defaultOf = (name: string): unknown => Reflect.get((pristine ??= document.createElement(tag)), name);

  const component = forwardRef<HTMLElement, Props>((props, ref) => {
    const element = useRef<HTMLElement>(null);
    const committed = useRef<Props>({});
    const rendered = renderedProps(props, definition);
    const listened = Object.keys(events).filter((name) => props[name]);

    useCommitEffect(() => {
      const before = committed.current;
      committed.current = props;
      for (const [name, attribute] of Object.entries(properties)) {
        if (Object.is(props[name], before[name]) || (attribute && attribute in rendered)) continue;
        Reflect.set(element.current!, name, props[name] === undefined ? defaultOf(name) : props[name]);
      }
    });

    useCommitEffect(() => {
      if (!listened.length) return;
      const listeners = new AbortController();
      for (const name of listened) {
        const listener = (event: Event) => (committed.current[name] as EventListener | undefined)?.(event);
        element.current!.addEventListener(events[name]!, listener, { signal: listeners.signal });
      }
      return () => listeners.abort();
    }, [listened.join()]);

    useImperativeHandle(ref, () => element.current!, []);
    return createElement(tag, { ...rendered, ref: element });
  });
  return Object.assign(component, { displayName });
}
