import type { JSX } from 'preact';
import type { Path } from '../../../yaml/edit.js';
import type { Entry } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Choice, NumberInput, NumbersInput, TextInput } from './inputs.js';
import type { Key } from './keys.js';

interface Props {
  session: Session;
  path: Path;
  entry: Entry;
}

function Field({
  session,
  path,
  entry,
  own: { name, type, required: needed, alternatives },
}: Props & { own: Key }): JSX.Element {
  const [label, value] = [t(`key_${name}`), entry[name]];
  const onCommit = (given: unknown): void => void session.edit([{ path, key: name, value: given, alternatives }]);
  const shared = {
    label,
    onCommit,
    onUnread: onCommit,
    required: needed && !alternatives?.some((other) => entry[other] !== undefined),
  };
  if (type === 'text')
    return <TextInput {...shared} value={value as string} list={name === 'model' ? 'models' : undefined} />;
  if (type === 'numbers') return <NumbersInput {...shared} value={value as number[]} />;
  if (type === 'range')
    return (
      <NumbersInput
        {...shared}
        value={value as number[]}
        onCommit={(ends) => onCommit(ends?.length === 1 ? ends[0] : ends)}
      />
    );
  if (type === 'flag')
    return (
      <input
        type="checkbox"
        checked={value === true}
        onChange={({ currentTarget }) => onCommit(currentTarget.checked || undefined)}
      />
    );
  if (!type) return <NumberInput {...shared} value={value as number} />;
  return <Choice name={name} label={label} choices={type} value={value} onCommit={onCommit} />;
}

export function Form({ keys, ...props }: Props & { keys: Key[] }): JSX.Element {
  return (
    <>
      {keys
        .filter(({ name, rare }) => !rare || props.entry[name] !== undefined)
        .map((own) => (
          <label key={`${props.path} ${own.name}`} class="row">
            <span>{t(`key_${own.name}`)}</span>
            <Field {...props} own={own} />
          </label>
        ))}
    </>
  );
}
