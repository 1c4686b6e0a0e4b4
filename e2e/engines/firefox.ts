import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Index } from 'selenium-webdriver/bidi/index.js';
import { PHONE, type Engine, type Programs } from './engine.ts';

// Its declared types give this class a name that the module does not export.
const Connection = createRequire(import.meta.url)('selenium-webdriver/bidi') as typeof Index;

const PREFERENCES = {
  // As on a phone: touch, and scroll bars that take no room.
  'dom.w3c_touch_events.enabled': 1,
  'ui.useOverlayScrollbars': 1,
  // No name resolves, and nothing is fetched in the background.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'app.normandy.enabled': false,
  'app.shield.optoutstudies.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.startup.page': 0,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

/** Debian has no geckodriver, so this speaks WebDriver BiDi to Firefox itself. */
export async function firefox(programs: Programs): Promise<Engine> {
  const preferences = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(programs.home, 'user.js'), preferences.join(''));
  programs.start(
    'firefox-esr',
    ['--headless', '--no-remote', '--profile', programs.home, '--remote-debugging-port', '0'],
    // Without it, Firefox ignores the preference for its settings server.
    { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  );
  const connection = new Connection(`${await programs.printed(/listening on (ws:\S+)\n/)}/session`);

  async function send<Result>(method: string, params: object): Promise<Result> {
    const reply = (await connection.send({ method, params })) as {
      result?: Result;
      message?: string;
    };
    if (!reply.result) throw new Error(`${method}: ${reply.message}`);
    return reply.result;
  }

  await send('session.new', { capabilities: {} });
  const { context } = await send<{ context: string }>('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: PHONE });
  return {
    pointerType: 'touch',
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    evaluate: async (expression) => {
      const { result, exceptionDetails } = await send<{
        result?: { value: string };
        exceptionDetails?: { text: string };
      }>('script.evaluate', { expression, target: { context }, awaitPromise: true });
      if (!result) throw new Error(exceptionDetails?.text);
      return result.value;
    },
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    screenshot: async () => {
      const whole = { context, origin: 'document' };
      return (await send<{ data: string }>('browsingContext.captureScreenshot', whole)).data;
    },
  };
}
