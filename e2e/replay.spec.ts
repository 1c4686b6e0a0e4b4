import { readFileSync } from 'node:fs';
import { Player, seatedSession, valuationFor } from '../server/testing/client.ts';
import { expect, inspect, test } from './support/fixtures.ts';
import { button } from './support/people.ts';

const stepLabel = (page) => page.getByText(/^Step \d+ of/);

for (const kind of ['laptop', 'phone']) {
  test(`a recording is played, stepped and scrubbed on a ${kind}`, async ({ device }) => {
    const page = await device(kind);
    await page.getByRole('link', { name: /The permutation/ }).click();
    await expect(page.getByLabel('Verdict')).toContainText('Certified: ');
    await button(page, 'Next step').click();
    await expect(page.getByText(/cuts the whole into 4 parts/)).toBeVisible();
    await page.getByLabel('Show the algorithm and line').check();
    await expect(page.getByText('Algorithm 3, line 1', { exact: true })).toBeVisible();
    await stepLabel(page).click();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft'])
      await page.keyboard.press(key);
    await expect(page).toHaveURL(/\?step=4$/);
    await page.reload();
    await expect(stepLabel(page)).toContainText('Step 4 of');
    await expect(page.locator('.zoom .pin').first()).toBeVisible();
    await inspect(page, 'replay-marks');

    await page.getByLabel('Chapter').selectOption({ label: 'Permutation' });
    await expect(page.getByRole('rowheader', { name: /chosen/ })).toBeVisible();
    await expect(page.getByRole('img', { name: /dominates/ })).toBeVisible();
    await expect(page.getByText(/^\d+ of 584$/)).toBeVisible();
    await inspect(page, 'replay-bonuses');
    await button(page, 'Next step').click();
    await expect(page.getByText(/change hands/).last()).toBeVisible();
    await inspect(page, 'replay-swap');

    await page.getByLabel('View as').selectOption('public');
    await expect(page.getByRole('table')).toHaveCount(0);
    await page.getByLabel('Speed').selectOption('4');
    await button(page, 'Play').click();
    await expect(stepLabel(page)).toContainText('The result');
    await page.getByRole('slider', { name: 'Step' }).fill('1');
    await expect(stepLabel(page)).toContainText('The start');
  });
}

test('every step of every recording is told', async ({ device }) => {
  const page = await device('laptop');
  for (const name of ['short', 'permutation', 'domination', 'three']) {
    await page.goto(`/examples/${name}`);
    const steps = Number((await stepLabel(page).innerText()).match(/of (\d+)/)[1]);
    for (let step = 1; step <= steps; step++) {
      await expect(stepLabel(page)).toContainText(`Step ${step} of`);
      await expect(page.locator('.sentence')).toHaveText(/^(?!.*(undefined|Someone)).{20,}\.$/);
      await page.keyboard.press('ArrowRight');
    }
  }
});

test('a dropped record is checked with nothing uploaded, and an altered one is refused', async ({
  device,
}) => {
  const page = await device('phone', '/replay');
  await expect(page.getByText('Nothing is uploaded')).toBeVisible();
  await inspect(page, 'drop');
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const drop = (text) =>
    page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], 'record.json'));
      document.body.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    }, text);

  const text = readFileSync('client/public/recordings/short.json', 'utf8');
  const record = JSON.parse(text);
  await drop(text);
  await expect(page.getByLabel('Verdict')).toContainText('Certified: ');
  await expect(stepLabel(page)).toBeVisible();

  await drop(JSON.stringify({ ...record, queries: record.queries.toSpliced(4, 1) }));
  await expect(page.getByLabel('Verdict')).toContainText('Query 5 is the first one missing');
  await expect(stepLabel(page)).toBeHidden();
  await inspect(page, 'drop-refused');

  const { format, version, protocol, seats, queries, allocation } = record;
  await drop(JSON.stringify({ format, version, protocol, seats, queries, allocation }));
  await expect(stepLabel(page)).toContainText('Step 1 of 2');

  for (const [bad, message] of [
    [text.slice(0, 900), 'truncated'],
    [JSON.stringify({ ...record, version: 2 }), 'newer'],
    [' '.repeat(20_000_001), 'too large'],
  ]) {
    await drop(bad);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  expect(requests.filter((url) => !url.endsWith('/icon.svg'))).toEqual([]);
});

test('a read-only link follows play live, shows no values, and can be revoked', async ({
  device,
  server,
}) => {
  const { tokens } = await seatedSession(server.url);
  const page = await device('laptop', `/open#${tokens[0]}`);
  await page.getByText('Let others watch').click();
  await button(page, 'Make a read-only link').click();
  const spectator = await device(
    'phone',
    await page.getByLabel('Read-only link made by Ana').inputValue(),
  );
  await expect(spectator.getByText(/^Live: waiting for/)).toBeVisible();
  await inspect(spectator, 'spectator');

  const players = tokens.map((token, seat) => new Player(server.url, token, valuationFor(seat)));
  await Promise.all(players.map((player) => player.playOn()));
  players.forEach((player) => player.close());
  await expect(stepLabel(spectator)).toContainText('The result');
  await expect(spectator.getByLabel('View as').locator('option')).toHaveText(['The public']);

  await button(page, 'Revoke it').click();
  await expect(spectator.getByRole('alert')).toContainText('revoked');
  await inspect(spectator, 'revoked');
});
