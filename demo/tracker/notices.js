/** The one message on show. It fires `change`. */
export const notices = Object.assign(new EventTarget(), { current: undefined });

let timer;

export function dismiss() {
  clearTimeout(timer);
  notices.current = undefined;
  notices.dispatchEvent(new Event('change'));
}

/** `action` is `{ label, run }`. An error stays until it is dismissed or replaced. */
export function notify(text, { isError = false, action } = {}) {
  clearTimeout(timer);
  if (!isError) timer = setTimeout(dismiss, 8000);
  notices.current = { text, isError, action };
  notices.dispatchEvent(new Event('change'));
}
