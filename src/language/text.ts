/** A string with facts in braces, or one for each plural form of the fact `count`. */
export type Text = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type Facts = Record<string, string | number | string[] | undefined>;

/** Fills in a text. It formats numbers and lists, and leaves the strings among the facts as they are. */
export type Fill = (text: Text, facts: Facts) => string;

/** A translation, ready for one language tag. */
export interface Locale {
  tag: string;
  fill: Fill;
  context: Record<string, (facts: object) => string>;
  files: Record<string, Text>;
}

/** The formats are kept, because they are slow to make and each refused file of a folder gets a message. */
export function fillerFor(tag: string): Fill {
  const numbers = new Intl.NumberFormat(tag);
  const plurals = new Intl.PluralRules(tag);
  const lists = new Intl.ListFormat(tag, { style: 'narrow' });
  return (text, facts) => {
    const form = typeof text === 'string' ? text : (text[plurals.select(Number(facts.count))] ?? text.other);
    return form.replace(/{(\w+)}/g, (braced, name: string) => {
      const fact = facts[name] ?? braced;
      return typeof fact === 'number'
        ? numbers.format(fact)
        : Array.isArray(fact)
          ? lists.format(fact)
          : fact;
    });
  };
}
