import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import { checkBoolean, checkProperty } from '../dom/attributes.js';
import { warn } from '../dom/warn.js';

/**
 * What every form control offers scripts. The properties write their attributes at once, not at the next render,
 * so that the form is up to date on the next line.
 */
export abstract class FormControl extends LitElement {
  static formAssociated = true;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  protected readonly internals = this.attachInternals();
  protected customError = '';

  /** The name under which the form submits it. */
  @property()
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string | null | undefined) {
    if (name == null) this.removeAttribute('name');
    else this.setAttribute('name', name);
  }

  /** The form is not submitted while it is empty. */
  @property({ type: Boolean })
  get required(): boolean {
    return this.hasAttribute('required');
  }
  set required(required: boolean) {
    this.#toggle('required', required);
  }

  /** It takes nothing and submits nothing. A disabled `<fieldset>` does the same. */
  @property({ type: Boolean })
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.#toggle('disabled', disabled);
  }

  #toggle(attribute: string, value: unknown) {
    if (this.toggleAttribute(attribute, Boolean(value))) checkBoolean(this, attribute, value);
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Which of its constraints fail. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** Why it is not valid, in words for people. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** Whether its form checks it before submitting. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Returns whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** As `checkValidity`, and has the browser show the reason. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes it invalid for this reason. An empty one clears it. */
  setCustomValidity(message: string): void {
    this.customError = message;
    this.updateValidity();
    this.requestUpdate();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null) {
    super.attributeChangedCallback(attribute, old, value);
    if (attribute === 'name' && value && value !== value.trim())
      warn(this, `has name="${value}", whose spaces are part of it. Take them out.`);
    if (attribute === 'name') this.updateFormValue();
    if (attribute === 'required') this.updateValidity();
    this.requestUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    checkProperty(this, change[0], change[2]);
  }

  /** @internal */
  formDisabledCallback() {
    this.requestUpdate();
  }

  protected abstract updateFormValue(): void;
  protected abstract updateValidity(): void;
}
