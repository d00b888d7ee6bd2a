/** The workbench's page. It holds no physics and no verdict logic: workers and the server answer for those. */

import { useSignal } from '@preact/signals';
import { type JSX, render } from 'preact';
import { useEffect } from 'preact/hooks';
import { inline } from '../../yaml/edit.js';
import { ask } from './api.js';
import { SiteDocument } from './document.js';
import { FolderPage } from './folder/view.js';
import { takeFolderFirm } from './forms/firm.js';
import { dropped, followWindow, goTo, newId, openSite } from './navigation.js';
import { Session } from './session.js';
import { SitePage } from './site.js';
import { loadWords, t } from './words.js';

async function sessionFor(site: string): Promise<Session> {
  const own = await SiteDocument.open(site);
  // An import starts its own file, with the station's number and address. A draft may be waiting to be taken.
  const isNew = !own.text.value && dropped.value.length === 0 && own.offers.value.length === 0;
  if (isNew) own.change(`format: 1\nsite:\n  id: ${inline(newId.value || site.replace(/\.ya?ml$/i, ''))}\n`);
  newId.value = '';
  const session = new Session(own);
  if (isNew) takeFolderFirm(session).catch(session.report);
  return session;
}

function Site({ site }: { site: string }): JSX.Element {
  const [session, fault] = [useSignal<Session>(), useSignal('')];
  useEffect(() => {
    const opened = sessionFor(site);
    opened.then(
      (own) => (session.value = own),
      ({ message }: Error) => (fault.value = message),
    );
    return () =>
      void opened.then(
        (own) => own.close(),
        () => {},
      );
  }, []);
  if (session.value) return <SitePage session={session.value} />;
  return (
    <main class="folder-page">
      {fault.value && (
        <div class="banner error">
          {fault.value} <button onClick={() => goTo()}>{t('to_folder')}</button>
        </div>
      )}
    </main>
  );
}

const App = (): JSX.Element => (openSite.value ? <Site key={openSite.value} site={openSite.value} /> : <FolderPage />);

await loadWords();
followWindow();
if (!location.hash) {
  const { site } = await ask<{ site?: string }>('start');
  if (site) goTo((openSite.value = site));
}
render(<App />, document.getElementById('app')!);
