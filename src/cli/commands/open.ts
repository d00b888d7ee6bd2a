import { spawn } from 'node:child_process';
import { serve } from '../../web/server/server.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  darwin: ['open'],
};

export async function run(
  terminal: Terminal,
  path: string | undefined,
  { port, browser }: { port: number; browser: boolean },
): Promise<ExitCode> {
  const { address, close } = await serve(path ?? '.', port, terminal.language);
  terminal.data(`${address}\n`);
  terminal.tell('web.serving');
  if (browser) {
    const [program, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
    spawn(program, [...args, address], { stdio: 'ignore', detached: true })
      .on('error', () => terminal.tell('web.no_browser'))
      .unref();
  }
  await new Promise((stopped) => process.once('SIGINT', stopped).once('SIGTERM', stopped));
  await close();
  return EXIT.done;
}
