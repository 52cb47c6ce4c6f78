import { outlineOf } from '../../../catalogs/check/outline.js';
import { groupBy } from '../../../catalogs/support/group-by.js';
import type { CompiledMessage, TemplateNode } from '../../../core/model/template.js';
import { own } from '../../../core/support/objects.js';
import { type Choice, type Form, formsOf } from './sample-forms.js';
import type { SampleValues } from './sample-values.js';

/** One way to fill a message in. */
export interface Sample {
  /** The plural forms and the cases that it shows. */
  readonly label: string;
  readonly values: Record<string, unknown>;
}

/** A form that was taken on the way into a message. */
interface Step {
  readonly choice: Choice;
  readonly form: Form;
}

/** The choices that lie in no other choice. */
function outerChoices(nodes: readonly TemplateNode[]): Choice[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    if (node.type === 'tag') return outerChoices(node.children);
    return 'cases' in node ? [node] : [];
  });
}

const branchOf = ({ cases }: Choice, { key }: Form): readonly TemplateNode[] =>
  own(cases, key) ?? cases.other!;

/** The choices that are still to make, once those that go by a value already taken are followed. */
function openChoices(nodes: readonly TemplateNode[], taken: readonly Step[]): Choice[] {
  return outerChoices(nodes).flatMap((choice) => {
    const step = taken.find((earlier) => earlier.choice.name === choice.name);
    return step ? openChoices(branchOf(choice, step.form), taken) : [choice];
  });
}

/** A way to each case. Choices that stand side by side vary one at a time. */
function* pathsInto(
  nodes: readonly TemplateNode[],
  locale: string,
  taken: readonly Step[],
): Generator<readonly Step[]> {
  const open = openChoices(nodes, taken);
  if (!open.length) yield taken;
  for (const choices of groupBy(open, ({ name }) => name).values()) {
    for (const form of formsOf(choices, locale))
      yield* pathsInto(choices, locale, [...taken, { choice: choices[0]!, form }]);
  }
}

function toSample(path: readonly Step[], { values, counted }: SampleValues, namesChoices: boolean): Sample {
  const picked = path.flatMap(({ choice, form }) =>
    [choice.name, ...(counted.get(choice.name) ?? [])].map((name) => [name, form.value] as const),
  );
  const labels = path
    .filter(({ form }) => form.label)
    .map(({ choice, form }) => {
      const isPlain = !namesChoices && choice.type === 'plural' && form.key !== '';
      return isPlain ? form.label : `${choice.name}: ${form.label}`;
    });
  return { label: labels.join(', '), values: { ...values, ...Object.fromEntries(picked) } };
}

/** Values that show every form of every plural and every case of every select, up to `limit` of them. */
export function samplesOf(
  { nodes }: CompiledMessage,
  locale: string,
  values: SampleValues,
  limit: number,
): Sample[] {
  const hasSeveralPlurals = new Set(outlineOf(nodes).plurals.map(({ name }) => name)).size > 1;
  const samples: Sample[] = [];
  for (const path of pathsInto(nodes, locale, [])) {
    if (samples.length === limit) break;
    samples.push(toSample(path, values, hasSeveralPlurals));
  }
  return samples;
}
