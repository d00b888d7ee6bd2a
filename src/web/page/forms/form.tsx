/** A form for any mapping of the site file. */

import { useSignal } from '@preact/signals';
import { Plus, Trash2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { Edit } from '../../../edit/edits.js';
import type { Path } from '../../../yaml/edit.js';
import { Button } from '../button.js';
import { removing, setting } from '../editing/setting.js';
import { type Entry, listOf, valueAt } from '../entries.js';
import { t } from '../words.js';
import { Choice, LinesInput, NumberInput, NumbersInput, RowsInput, TextInput } from './inputs.js';
import type { Key, Kind } from './keys.js';

/** What a form shows and changes: the site's file, or anything shaped like it. */
export interface Binding {
  root: unknown;
  /** `make` is given the file as all earlier changes have left it. */
  change(make: (root: unknown) => Edit[]): unknown;
}

interface Props {
  binding: Binding;
  /** Of the mapping. */
  path: Path;
}

function Rings({
  label,
  rings,
  onCommit,
}: {
  label: string;
  rings: unknown;
  onCommit(value: unknown): void;
}): JSX.Element {
  const own = (Array.isArray(rings) ? rings : []) as number[][][];
  const commit = (i: number, ring: number[][] | undefined): void => {
    const all = own.toSpliced(i, 1, ...(ring ? [ring] : []));
    onCommit(all.length > 0 ? all : undefined);
  };
  return (
    <div>
      {[...own, undefined].map((ring, i) => (
        <RowsInput
          key={i}
          label={`${label} ${i + 1}`}
          placeholder="x; y"
          value={ring}
          onCommit={(rows) => commit(i, rows)}
        />
      ))}
    </div>
  );
}

function Control({ binding, path, own }: Props & { own: Key }): JSX.Element {
  const { name, kind, alternatives } = own;
  const entry: Entry = Object(valueAt(binding.root, path));
  const [label, value] = [t(own.label), entry[name] as never];
  const onCommit = (given: unknown): void =>
    void binding.change((root) => setting(root, [...path, name], given, alternatives));
  // Nothing is required of a mapping that is not there.
  const required =
    own.required && Object.keys(entry).length > 0 && !alternatives.some((other) => entry[other] !== undefined);
  const shared = { label, value, required, onCommit, onUnread: onCommit };
  switch (kind) {
    case 'text':
      return <TextInput {...shared} list={name === 'model' ? 'models' : undefined} />;
    case 'paragraph':
      return <TextInput {...shared} rows={3} />;
    case 'texts':
      return <LinesInput {...shared} />;
    case 'numbers':
      return <NumbersInput {...shared} />;
    case 'range':
      return <NumbersInput {...shared} onCommit={(ends) => onCommit(ends?.length === 1 ? ends[0] : ends)} />;
    case 'rows':
      return <RowsInput {...shared} onUnread={undefined} />;
    case 'rings':
      return <Rings label={label} rings={value} onCommit={onCommit} />;
    case 'flag':
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={value === true}
          onChange={({ currentTarget }) => onCommit(currentTarget.checked || undefined)}
        />
      );
    case 'choice':
      return <Choice name={name} label={label} choices={own.choices!} value={value} onCommit={onCommit} />;
    default:
      return <NumberInput {...shared} />;
  }
}

/** A longer list, as of streets or readings, shows an item only when it is opened. */
const MOST_OPEN_ITEMS = 6;

function Item({ binding, path, own, isFolded }: Props & { own: Key; isFolded: boolean }): JSX.Element {
  const isOpen = useSignal(false);
  const entry: Entry | undefined = valueAt(binding.root, path) as Entry | undefined;
  const form = (
    <div class="item">
      <div>
        <Form binding={binding} path={path} keys={own.keys} />
      </div>
      {entry && (
        <Button
          icon={Trash2}
          label={t('remove')}
          isBare
          onClick={() => binding.change((root) => removing(root, path))}
        />
      )}
    </div>
  );
  if (!isFolded || !entry) return form;
  return (
    <details data-path={path.join('/')} onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}>
      <summary>{String(entry.id ?? entry.name ?? Number(path.at(-1)) + 1)}</summary>
      {isOpen.value && form}
    </details>
  );
}

/** A blank item is in the file only once something is typed into it. */
function List({ binding, path, own, startsOpen }: Props & { own: Key; startsOpen: boolean }): JSX.Element {
  const count = listOf(valueAt(binding.root, path)).length;
  const blankAt = useSignal(startsOpen ? 0 : -1);
  return (
    <>
      {Array.from({ length: blankAt.value === count ? count + 1 : count }, (_, i) => (
        <Item key={i} binding={binding} path={[...path, i]} own={own} isFolded={count > MOST_OPEN_ITEMS} />
      ))}
      <Button icon={Plus} label={t('add_item')} onClick={() => (blankAt.value = count)} />
    </>
  );
}

const TALL: Kind[] = ['paragraph', 'texts', 'rows', 'rings'];

export function Field({ binding, path, own }: Props & { own: Key }): JSX.Element {
  const at = [...path, own.name];
  if (own.kind !== 'mapping' && own.kind !== 'list')
    return (
      <label class={TALL.includes(own.kind) ? 'row tall' : 'row'} data-path={at.join('/')}>
        <span>{t(own.label)}</span>
        <Control binding={binding} path={path} own={own} />
      </label>
    );
  return (
    <fieldset data-path={at.join('/')}>
      <legend>{t(own.label)}</legend>
      {own.kind === 'list' ? (
        <List binding={binding} path={at} own={own} startsOpen={own.name === 'signatories'} />
      ) : (
        <Form binding={binding} path={at} keys={own.keys} />
      )}
    </fieldset>
  );
}

/** The usual keys and those that have values are in sight, and the others are one click away. */
export function Form({ keys, children, ...props }: Props & { keys: Key[]; children?: ComponentChildren }): JSX.Element {
  const entry: Entry = Object(valueAt(props.binding.root, props.path));
  const isInSight = ({ isUsual, name }: Key): boolean => isUsual || entry[name] !== undefined;
  // A field that is filled in under «more» stays there for as long as that is open.
  const folded = useSignal<string[]>();
  const others = keys.filter((own) => folded.value?.includes(own.name) ?? !isInSight(own));
  const fields = (own: Key[]): JSX.Element[] =>
    own.map((key) => <Field key={`${props.path} ${key.name}`} {...props} own={key} />);
  return (
    <>
      {fields(keys.filter((own) => isInSight(own) && !others.includes(own)))}
      {children}
      {others.length > 0 && (
        <details
          class="more"
          onToggle={({ currentTarget }) =>
            (folded.value = currentTarget.open ? others.map(({ name }) => name) : undefined)
          }
        >
          <summary>{t('more_keys')}</summary>
          {fields(others)}
        </details>
      )}
    </>
  );
}

export const except = (keys: Key[], ...names: string[]): Key[] => keys.filter(({ name }) => !names.includes(name));
export const only = (keys: Key[], ...names: string[]): Key[] =>
  names.map((name) => ({ ...keys.find((own) => own.name === name)!, isUsual: true }));
