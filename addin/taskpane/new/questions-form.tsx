import { Field, Input } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { groupBy } from '../../../shared/geometry/numbers';
import { Refusal } from '../../../shared/model/messages';
import {
  QUESTIONS,
  readAnswer,
  unitOfQuestion,
  type Answers,
  type QuestionKey,
} from '../../../shared/starters/questions';
import type { UnitSystem } from '../../../shared/units/quantities';
import { useStyles } from '../styles';

export type Typed = Partial<Record<QuestionKey, string>>;

/** The answers, if every one can be read, and what is wrong with each that cannot. */
export function readAnswers(typed: Typed, system: UnitSystem): { answers?: Answers; faults: Typed } {
  const [answers, faults] = [{} as Answers, {} as Typed];
  for (const [key, text] of Object.entries(typed) as [QuestionKey, string][]) {
    try {
      answers[key] = readAnswer(key, text, system);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      faults[key] = error.messages[0].message;
    }
  }
  return { answers: Object.keys(faults).length === 0 ? answers : undefined, faults };
}

interface Props {
  typed: Typed;
  faults: Typed;
  system: UnitSystem;
  onChange: (key: QuestionKey, text: string) => void;
}

export function QuestionsForm({ typed, faults, system, onChange }: Props): ReactElement[] {
  const styles = useStyles();
  const keys = (Object.keys(QUESTIONS) as QuestionKey[]).filter((key) => key in typed);
  return [...groupBy(keys, (key) => QUESTIONS[key].group)].map(([group, own]) => (
    <div key={group} className={styles.pairs} role="group" aria-label={group}>
      <h2 className={`${styles.heading} ${styles.whole}`}>{group}</h2>
      {own.map((key) => {
        const unit = unitOfQuestion(key, system);
        return (
          <Field
            key={key}
            size="small"
            label={QUESTIONS[key].column.name + (unit && ` [${unit}]`)}
            validationMessage={faults[key]}
          >
            <Input value={typed[key]} onChange={(_, { value }) => onChange(key, value)} />
          </Field>
        );
      })}
    </div>
  ));
}
