import { useId, type ReactElement } from 'react';

interface SegmentsProps<Choice> {
  label: string;
  choices: Choice[];
  value: Choice;
  isDisabled?(choice: Choice): boolean;
  onChange(choice: Choice): void;
}

/** Radio buttons in a row. */
export function Segments<Choice extends string>(props: SegmentsProps<Choice>): ReactElement {
  const { label, choices, value, isDisabled, onChange } = props;
  const name = useId();
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {choices.map((choice) => (
        <label key={choice}>
          <input
            type="radio"
            name={name}
            checked={choice === value}
            disabled={isDisabled?.(choice)}
            onChange={() => onChange(choice)}
          />
          {choice}
        </label>
      ))}
    </div>
  );
}
