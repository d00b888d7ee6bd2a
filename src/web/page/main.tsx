/** The workbench's page. It holds no physics and no verdict logic: workers and the server answer for those. */

import { useSignal } from '@preact/signals';
import { type JSX, render } from 'preact';
import { useEffect } from 'preact/hooks';
import { inline } from '../../yaml/edit.js';
import type { FolderListing, OpenedSite } from '../protocol.js';
import { ask } from './api.js';
import { SiteDocument } from './document.js';
import { FolderPage } from './folder/view.js';
import { dropped, followWindow, goTo, openSite } from './navigation.js';
import { Session } from './session.js';
import { SitePage } from './site.js';
import { loadWords, t } from './words.js';

async function sessionFor(site: string): Promise<Session> {
  const own = new SiteDocument(site, await ask<OpenedSite>('site', { site }));
  // An import starts its own file, with the station's number and address.
  if (!own.text.value && dropped.value.length === 0)
    own.change(`format: 1\nsite:\n  id: ${inline(site.replace(/\.ya?ml$/i, ''))}\n`);
  return new Session(own);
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
  const { start } = await ask<FolderListing>('folder');
  if (start) goTo((openSite.value = start));
}
render(<App />, document.getElementById('app')!);
