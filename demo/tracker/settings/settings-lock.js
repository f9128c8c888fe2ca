import { html } from 'lit';
import { icon } from '../views/icons.js';
import { View } from '../views/view.js';

const UNLOCKED = 'dnd-tracker:unlocked';

export const isUnlocked = () => sessionStorage.getItem(UNLOCKED) !== null;

/** What the guard shows in place of the settings. The router gives it `proceed`. A real app would sign in here. */
class SettingsLock extends View {
  #unlock() {
    sessionStorage.setItem(UNLOCKED, '');
    this.proceed();
  }

  render() {
    return html`<div class="message">
      ${icon('lock')}
      <h1>Settings are locked</h1>
      <p>They change the whole board. Unlocking lasts until you close this tab.</p>
      <button class="primary" @click=${this.#unlock}>Unlock settings</button>
    </div>`;
  }
}

customElements.define('settings-lock', SettingsLock);
