/** Everything of the site that is not on the plan: its paperwork, its survey, and how it is computed. */

import { Building2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { Button } from '../button.js';
import { GROUPS } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { bindingOf } from './binding.js';
import { except, Field, Form, only } from './form.js';
import { keysAt } from './keys.js';

const OF_SURVEY = ['location', 'surveyed_radius_m', 'surveyed'];

const Card = ({ title, children }: { title: string; children: ComponentChildren }): JSX.Element => (
  <section class="card">
    <h2>{t(title)}</h2>
    {children}
  </section>
);

export function DetailsView({ session }: { session: Session }): JSX.Element {
  if (!session.file) return <p class="empty">{t('not_yaml')}</p>;
  const [binding, site] = [bindingOf(session), keysAt(['site'])];
  // An import's doubts are answered beside the verdict.
  const rest = except(keysAt([]), 'site', 'report', 'unconfirmed', ...GROUPS);
  return (
    <div class="details">
      <Card title="key_site">
        <Form binding={binding} path={['site']} keys={except(site, 'owner', ...OF_SURVEY)} />
      </Card>
      <Card title="key_owner">
        <Form binding={binding} path={['site', 'owner']} keys={keysAt(['site', 'owner'])} />
      </Card>
      <Card title="key_report">
        <Form binding={binding} path={['report']} keys={keysAt(['report'])}>
          <Button icon={Building2} label={t('firm')} onClick={() => (session.isFirmOpen.value = true)} />
        </Form>
      </Card>
      <Card title="survey">
        <Form binding={binding} path={['site']} keys={only(site, ...OF_SURVEY)} />
      </Card>
      <Card title="other_data">
        {rest.map((own) => (
          <details key={own.name} class="section-of-card">
            <summary>{t(own.label)}</summary>
            <Field binding={binding} path={[]} own={own} />
          </details>
        ))}
      </Card>
    </div>
  );
}
