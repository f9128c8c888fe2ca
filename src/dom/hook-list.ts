import { attempt } from './scope.js';

type Hook = (...parameters: never[]) => unknown;

/** Calls the hooks that have been added. One that throws is reported and passed over. */
export class HookList<Hooks extends Record<keyof Hooks, Hook>> {
  readonly sets: Partial<Hooks>[] = [];

  add(hooks: Partial<Hooks>): void {
    this.sets.push(hooks);
  }

  /** Stops at the first truthy answer, and returns it. */
  call<Name extends keyof Hooks>(
    name: Name,
    ...parameters: Parameters<Hooks[Name]>
  ): ReturnType<Hooks[Name]> | undefined {
    for (const hooks of this.sets) {
      const answer = hooks[name] && attempt(() => hooks[name]!(...parameters));
      if (answer) return answer as ReturnType<Hooks[Name]>;
    }
    return undefined;
  }
}
