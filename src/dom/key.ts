/** The key that was pressed. WebKit on Linux has no name for Tab while Shift is down. */
export const keyOf = ({ key, code }: KeyboardEvent): string => (key === 'Unidentified' ? code : key);
