import { AsyncDirective, directive } from 'lit/async-directive.js';

class ObjectUrlDirective extends AsyncDirective {
  #blob?: Blob;
  #url = '';

  render(blob: Blob) {
    if (blob !== this.#blob) {
      this.disconnected();
      this.#blob = blob;
      if (this.isConnected) this.#url = URL.createObjectURL(blob);
    }
    return this.#url;
  }

  protected override disconnected() {
    if (this.#url) URL.revokeObjectURL(this.#url);
    this.#url = '';
  }

  protected override reconnected() {
    this.setValue((this.#url = URL.createObjectURL(this.#blob!)));
  }
}

/** An address for a blob, which is revoked when its template leaves the page. */
export const objectUrl = directive(ObjectUrlDirective);

export type { ObjectUrlDirective };
