import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { addEntry, editCard, removeEntry, together } from '../data/changes.js';
import { newEntry } from '../data/format.js';
import { store } from '../data/store.js';
import { formatDuration, loggedTime, parseDuration } from '../data/time.js';
import { dismiss as dismissNotice } from '../notices.js';
import { dateOf, iconButton, oneLine } from './fields.js';
import { Modal } from './modal.js';

/** The time logged, against the estimate. */
export function timeMeter(logged, estimate) {
  const left = estimate - logged;
  const isOver = estimate && left < 0;
  return html`<span class="meter ${isOver ? 'over' : ''}">
    <span class="bar" style="--done: ${logged && Math.min(1, logged / estimate)}"></span>
    <span>${logged ? `${formatDuration(logged)} logged` : 'No time logged'}</span>
    <span>${estimate ? `${formatDuration(Math.abs(left))} ${isOver ? 'over' : 'left'}` : 'No estimate'}</span>
  </span>`;
}

/** Opens over a card's dialog. Unlike that one, it changes nothing in its fields until they are saved. */
class TimeDialog extends Modal {
  static properties = { card: { attribute: false }, typed: { state: true }, faults: { state: true } };

  connectedCallback() {
    super.connectedCallback();
    // On a phone, an earlier message would cover the buttons.
    dismissNotice();
  }

  willUpdate() {
    const { estimate } = this.card;
    this.typed ??= { estimate: estimate ? formatDuration(estimate) : '', spent: '', note: '' };
  }

  #onInput({ target: { name, value } }) {
    this.typed = { ...this.typed, [name]: value };
    this.faults = this.faults?.filter((each) => each !== name);
  }

  async #onSubmit(event) {
    event.preventDefault();
    const { card, typed } = this;
    const [estimate, minutes] = [parseDuration(typed.estimate) ?? null, parseDuration(typed.spent)];
    const note = oneLine(typed.note);
    this.faults = [
      !estimate && typed.estimate.trim() && 'estimate',
      !minutes && (typed.spent.trim() || note) && 'spent',
    ].filter(Boolean);
    if (this.faults.length) {
      await this.updateComplete;
      this.querySelector('[aria-invalid=true]').focus();
      return;
    }
    const changes = [
      estimate !== card.estimate && editCard(card, { estimate }),
      minutes && addEntry(card.id, 'timeLog', newEntry({ minutes, note })),
    ].filter(Boolean);
    if (changes.length) store.commit(together(`track time on ${card.id}`, changes));
    this.close();
  }

  #remove(entry) {
    store.commit(removeEntry(this.card.id, 'timeLog', entry));
    this.querySelector('[name=spent]').focus();
  }

  #duration(name, label, { autofocus }) {
    const isWrong = this.faults?.includes(name) ?? false;
    return html`<div class="field">
      <label for=${name}>${label}</label>
      <input
        id=${name}
        name=${name}
        autocomplete="off"
        ?autofocus=${autofocus}
        aria-invalid=${isWrong}
        aria-describedby="${name}-fault time-hint"
        .value=${this.typed[name]}
      />
      <small id="${name}-fault" class="fault" role="alert"
        >${isWrong ? 'Enter a time, such as 2h.' : ''}</small
      >
    </div>`;
  }

  #entry = (entry) => {
    const duration = formatDuration(entry.minutes);
    return html`<li>
      <b>${duration}</b> <span>${entry.note}</span> ${dateOf(entry.time)}
      ${iconButton('trash', `Remove ${duration} ${entry.note}`.trim(), () => this.#remove(entry))}
    </li>`;
  };

  render() {
    const { card, typed } = this;
    const logged = loggedTime(card) + (parseDuration(typed.spent) ?? 0);
    return this.dialog({
      label: `Time on ${card.id}`,
      head: html`<h2>Time on ${card.id}</h2>`,
      body: html`<form @input=${this.#onInput} @submit=${this.#onSubmit}>
        ${timeMeter(logged, parseDuration(typed.estimate) ?? null)}
        <div class="durations">
          ${this.#duration('estimate', 'Estimate', { autofocus: !card.estimate })}
          ${this.#duration('spent', 'Time to log', { autofocus: Boolean(card.estimate) })}
          <small id="time-hint">Write 45m, 1h 30m or 2d. A day is 8 hours.</small>
        </div>
        <label class="field">
          <span>Spent on</span>
          <input name="note" maxlength="200" autocomplete="off" placeholder="Optional" />
        </label>
        ${
          card.timeLog.length
            ? html`<div class="field">
                <h3>Logged so far</h3>
                <ul class="time-log">
                  ${repeat(card.timeLog, ({ id }) => id, this.#entry)}
                </ul>
              </div>`
            : nothing
        }
        <div class="form-actions">
          <button type="button" class="quiet" @click=${this.close}>Cancel</button>
          <button class="primary">Save</button>
        </div>
      </form>`,
    });
  }
}

customElements.define('time-dialog', TimeDialog);
