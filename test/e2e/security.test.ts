/** Each guard of docs/security.md that needs the real window. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { makeHome } from '../support/window/environment.ts';
import { openInElectron } from '../support/window/hosts.ts';
import { startListener } from '../support/window/listener.ts';
import { button } from '../support/window/page.ts';

const PAGE = 'spikelet://workbench/';

test('the window', async (t) => {
  const home = makeHome();
  const secret = home.path('private.csv');
  writeFileSync(secret, 'time,amplitude\n0,1\n0.004,2\n');
  const app = await openInElectron(home);
  t.after(() => app.close());
  const { page, inMain } = app;
  await button(page, 'Open traces…').waitFor();

  await t.test('is sandboxed and isolated, and its page has the bridge and no Node', async () => {
    const expected = {
      sandbox: true,
      contextIsolation: true,
      webSecurity: true,
      nodeIntegration: false,
      nodeIntegrationInSubFrames: false,
      allowRunningInsecureContent: false,
      experimentalFeatures: false,
      enableBlinkFeatures: '',
      webviewTag: false,
    };
    const actual = await inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    for (const [name, value] of Object.entries(expected)) assert.equal(actual[name], value, name);
    assert.equal(page.url(), PAGE);
    assert.deepEqual(
      await page.evaluate(() => [typeof require, typeof process, typeof Buffer]),
      Array(3).fill('undefined'),
    );
    assert.deepEqual(await page.evaluate(() => Object.keys(globalThis.spikelet).sort()), [
      'call',
      'chooseFile',
      'listen',
      'takeDropped',
    ]);
  });

  await t.test('runs no script but its own, and takes no frame or style', async () => {
    const { ran, refused } = await page.evaluate(async () => {
      const { document } = globalThis;
      const refused = new Set();
      document.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
        refused.add(`${effectiveDirective} ${blockedURI}`),
      );
      const add = (tag, fields) =>
        document.head.appendChild(Object.assign(document.createElement(tag), fields));
      const code = 'globalThis.ran = true';
      add('script', { text: code });
      add('script', { src: `data:text/javascript,${code}` });
      add('button', {}).setAttribute('onclick', code);
      document.head.lastChild.click();
      setTimeout(code);
      add('style', { textContent: 'body { display: none }' });
      add('iframe', { src: 'data:text/html,frame' });
      for (let tries = 0; refused.size < 6 && tries < 200; tries++) {
        await new Promise((done) => setTimeout(done, 50));
      }
      return { ran: 'ran' in globalThis, refused: [...refused].map((one) => one.trim()).sort() };
    });
    assert.equal(ran, false);
    assert.deepEqual(refused, [
      'frame-src',
      'script-src eval',
      'script-src-attr inline',
      'script-src-elem data',
      'script-src-elem inline',
      'style-src-elem inline',
    ]);
  });

  await t.test('is denied every permission', async () => {
    const answers = await page.evaluate(async () => {
      const { navigator, Notification } = globalThis;
      const names = ['camera', 'microphone', 'geolocation', 'clipboard-read', 'midi'];
      const states = await Promise.all(names.map((name) => navigator.permissions.query({ name })));
      return [...states.map(({ state }) => state), await Notification.requestPermission()];
    });
    assert.deepEqual(answers, Array(6).fill('denied'));
  });

  await t.test('reads a file only once the user has chosen it', async () => {
    await assert.rejects(
      page.evaluate((address) => fetch(address), pathToFileURL(secret).href),
      /Failed to fetch/,
    );
    const served = await inMain(
      ({ net }, addresses) =>
        Promise.all(addresses.map(async (address) => (await net.fetch(address)).status)),
      [PAGE, `${PAGE}assets/..%2F..%2Fmain%2Fdesktop.js`, PAGE + secret],
    );
    assert.deepEqual(served, [200, 404, 404]);

    const read = (file) =>
      page.evaluate(
        (file) => globalThis.spikelet.call('importFile', { file, readOptions: {} }),
        file,
      );
    assert.equal((await read(secret)).failure.kind, 'input');
    await app.answerDialogs({ open: secret });
    const { value: chosen } = await page.evaluate(() => globalThis.spikelet.chooseFile('traces'));
    assert.equal((await read(chosen.token)).value.name, 'private.csv');
  });

  await t.test('has the schema of its messages checked', async () => {
    const replies = await page.evaluate(() => {
      const { call, chooseFile } = globalThis.spikelet;
      return Promise.all([call('toString', {}), call('runDetail', { run: '1' }), chooseFile({})]);
    });
    assert.deepEqual(
      replies.map(({ failure }) => failure.kind),
      Array(3).fill('input'),
    );
  });

  await t.test('is the only sender that is answered, on each channel', async () => {
    const preload = home.path('preload.cjs');
    const exposed = '(channel, message) => ipcRenderer.invoke(channel, message)';
    writeFileSync(
      preload,
      `const { contextBridge, ipcRenderer } = require('electron');
       contextBridge.exposeInMainWorld('invoke', ${exposed});`,
    );
    const refusals = await inMain(
      async ({ BrowserWindow }, { preload, PAGE, messages }) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload } });
        await other.loadURL(PAGE);
        const refusals = await other.webContents.executeJavaScript(
          `Promise.all(${JSON.stringify(messages)}.map((sent) => invoke(...sent).catch(String)))`,
        );
        other.destroy();
        return refusals;
      },
      {
        preload,
        PAGE,
        messages: [
          ['spikelet:call', { name: 'greet', input: {} }],
          ['spikelet:choose', 'traces'],
          ['spikelet:dropped', secret],
        ],
      },
    );
    assert.equal(refusals.length, 3);
    for (const refusal of refusals) assert.match(refusal, /Only the workbench/);
  });

  await t.test('reaches no socket, not even on this machine', async (t) => {
    const { heard, tcp, udp } = await startListener(t);
    await page.evaluate(
      async ({ tcp, udp }) => {
        const { document, navigator, Image, RTCPeerConnection } = globalThis;
        const href = `http://${tcp}/`;
        new Image().src = href;
        navigator.sendBeacon(href);
        new WebSocket(`ws://${tcp}/`);
        const early = Object.assign(document.createElement('link'), { rel: 'preconnect', href });
        document.head.append(early);
        await fetch(href).catch(() => {});
        const urls = [`stun:${udp}`, `turn:${tcp}?transport=tcp`];
        const call = new RTCPeerConnection({
          iceServers: [{ urls, username: 'test', credential: 'test' }],
        });
        call.createDataChannel('test');
        await call.setLocalDescription();
        await new Promise((done) => setTimeout(done, 2000));
        call.close();
      },
      { tcp, udp },
    );
    // Behind the page's policy stand the filter of requests, in any session, and the resolver.
    const failure = await inMain(async ({ session }, url) => {
      session.defaultSession.preconnect({ url });
      return session.fromPartition('other').fetch(url).catch(String);
    }, `http://${tcp}/`);
    assert.match(failure, /ERR_BLOCKED_BY_CLIENT/);
    await page.waitForTimeout(500);
    assert.deepEqual(heard, []);
    await assert.rejects(fetch(`http://${tcp}/`));
    assert.deepEqual(heard, ['tcp']);
  });

  await t.test('opens no window, downloads nothing, and does not navigate', async () => {
    assert.equal(await page.evaluate(() => globalThis.open('about:blank')), null);
    const prevented = await inMain(async ({ BrowserWindow }, PAGE) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const attempt = (emitter, name, script) =>
        new Promise((done) => {
          emitter.once(name, (event) => done(event.defaultPrevented));
          void webContents.executeJavaScript(script, true);
        });
      const link = "Object.assign(document.createElement('a'), { href: 'data:,a', download: 'a' })";
      return {
        download: await attempt(webContents.session, 'will-download', `${link}.click()`),
        navigation: await attempt(webContents, 'will-navigate', `location.href = '${PAGE}other'`),
        windows: BrowserWindow.getAllWindows().length,
      };
    }, PAGE);
    assert.deepEqual(prevented, { download: true, navigation: true, windows: 1 });
  });
});
