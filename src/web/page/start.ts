/** Runs in any browser. It loads the page only where that works, and tells an older browser so. */

// This came in Chrome 119, Firefox 121 and Safari 17.4, later than all else that the page and its libraries use.
if ('withResolvers' in Promise) {
  const script = document.createElement('script');
  script.type = 'module';
  script.src = 'dist/web/page.js';
  document.body.appendChild(script);
} else document.getElementById('too-old')!.removeAttribute('hidden');
