function checkSupport(): boolean {
  const needs = {
    'the Popover API': 'showPopover' in HTMLElement.prototype,
    'custom states (CustomStateSet and :state())':
      'CustomStateSet' in globalThis &&
      'states' in ElementInternals.prototype &&
      CSS.supports('selector(:state(a))'),
    'checkVisibility()': 'checkVisibility' in Element.prototype,
  };
  const missing = Object.entries(needs).flatMap(([name, isThere]) => (isThere ? [] : name));
  if (missing.length) {
    console.warn(
      `dnd-elements: nothing can be dragged, as this browser lacks ${missing.join(' and ')}. ` +
        'Use Chrome 125, Firefox 126, Safari 17.4 or later.',
    );
  }
  return !missing.length;
}

let answer: boolean | undefined;

/** Whether this browser has what a drag needs. If not, it says so once, and the elements only show their content. */
export const isSupported = (): boolean => (answer ??= !globalThis.document?.defaultView || checkSupport());
