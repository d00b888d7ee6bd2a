/** The user's word on a dropped table: its header and data rows, what each column holds, and which stage counts. */

import type { JSX } from 'preact';
import { FIELDS } from '../../../import/table/fields.js';
import type { ImportChoices, ImportPreview, SheetPreview, TablePreview } from '../../protocol.js';
import { t } from '../words.js';

type Choose = (more: Partial<ImportChoices>) => unknown;
type Role = NonNullable<SheetPreview['rows'][number]['role']>;

/** The choices after a row has been given a role, or has lost it. */
function toggled({ rows, hasMore }: SheetPreview, line: number, role: Role): Partial<ImportChoices> {
  const lines = rows.filter((row) => (row.role === role) !== (row.line === line)).map((row) => row.line);
  if (role === 'data') return { rows: [...lines, ...(hasMore ? [`${rows.at(-1)!.line + 1}-`] : [])].join(',') || '0' };
  // A row far from the header so far starts another. New titles leave the earlier choices with no meaning.
  const at = rows.findIndex((row) => row.line === line);
  const joins = rows.slice(Math.max(0, at - 1), at + 2).some((row) => row.role === 'header');
  const own = joins ? lines : [line];
  return { header: own.length > 0 ? `${own[0]}-${own.at(-1)}` : '0', rows: undefined, columns: [] };
}

function Rows({ sheet, choose }: { sheet: SheetPreview; choose: Choose }): JSX.Element {
  const roles: Role[] = ['header', 'data'];
  return (
    <table class="sheet">
      <thead>
        <tr>
          <th />
          {roles.map((role) => (
            <th key={role}>{t(`role_${role}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sheet.rows.map(({ line, cells, role: own }) => (
          <tr key={line} class={own ?? 'unused'}>
            <th>{line}</th>
            {roles.map((role) => (
              <td key={role}>
                <input
                  type="checkbox"
                  aria-label={`${t(`role_${role}`)} ${line}`}
                  checked={own === role}
                  onChange={() => choose(toggled(sheet, line, role))}
                />
              </td>
            ))}
            {cells.map((cell, i) => (
              <td key={i}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Parts({
  column,
  onChoose,
}: {
  column: TablePreview['columns'][number];
  onChoose(fields: string[]): void;
}): JSX.Element {
  const known = column.fields.map((field) => FIELDS.find((name) => name === field));
  const [label, fields] = [column.title || column.letter, known.map((field): string => field ?? 'ignore')];
  return (
    <>
      {known.map((field, at) => (
        <select
          key={at}
          aria-label={at ? `${label} (${at + 1})` : label}
          value={field ?? ''}
          onChange={({ currentTarget }) => onChoose(fields.with(at, currentTarget.value))}
        >
          {!field && <option value="">{t(column.fields[at] ? 'field_no_unit' : 'field_unknown')}</option>}
          {FIELDS.filter((name) => name !== 'azimuth_elevation_deg').map((name) => (
            <option key={name} value={name}>
              {t(`field_${name}`)}
            </option>
          ))}
        </select>
      ))}
      {column.cells.some((cell) => /\d.*[/;\s(→].*\d/.test(cell)) && (
        <button onClick={() => onChoose([...fields, 'ignore'])}>{t('part_more')}</button>
      )}
      {fields.length > 1 && <button onClick={() => onChoose(fields.slice(0, -1))}>{t('part_fewer')}</button>}
    </>
  );
}

export function TableChoices({
  preview,
  choices,
  choose,
}: {
  preview: ImportPreview;
  choices: ImportChoices;
  choose: Choose;
}): JSX.Element {
  const { sheet, tables, stage, text } = preview;
  return (
    <>
      {stage && (
        <label class="row">
          <span>{t('option_stage')}</span>
          <select value={stage} onChange={({ currentTarget }) => choose({ stage: currentTarget.value })}>
            {['after', 'before'].map((own) => (
              <option key={own} value={own}>
                {t(`stage_${own}`)}
              </option>
            ))}
          </select>
        </label>
      )}
      {sheet && (
        <details open={text === undefined || Boolean(choices.header ?? choices.rows)}>
          <summary>{t('sheet_rows')}</summary>
          <div class="wide">
            <Rows sheet={sheet} choose={choose} />
          </div>
        </details>
      )}
      {tables.map(({ columns }, i) => (
        <table key={i}>
          <thead>
            <tr>
              {['column_title', 'column_cells', 'column_field'].map((key) => (
                <th key={key}>{t(key)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {columns.map((column) => (
              <tr key={column.letter + column.title} class={column.fields.includes(null) ? 'gap' : ''}>
                <td>
                  {column.letter}. {column.title}
                </td>
                <td>{column.cells.join(' | ')}</td>
                <td class="parts">
                  <Parts
                    column={column}
                    onChoose={(fields) =>
                      choose({
                        columns: [...choices.columns, `${column.letter} «${column.title}»=${fields.join('/')}`],
                      })
                    }
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </>
  );
}
