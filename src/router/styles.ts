import { css } from 'lit';

export const block = css`
  :host(:not([hidden])) {
    display: block;
  }
`;
