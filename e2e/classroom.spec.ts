import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, inspect, test } from './support/fixtures.ts';
import { button, byHand, downloaded, hasResult, heading, playOut } from './support/people.ts';

test('an instructor runs a class over plain HTTP, from set-up to export', async ({
  device,
  server,
}) => {
  test.slow();
  const site = server.url.replace('127.0.0.1', 'class.test');
  const instructor = await device('laptop', `${site}/teach`);
  expect(await instructor.evaluate(() => isSecureContext)).toBe(false);
  for (const section of [
    'Rounds and treatments',
    'Valuations',
    'Deadlines and groups',
    'Consent, quiz, survey and roster',
  ]) {
    await instructor.getByText(section, { exact: true }).click();
  }
  await button(instructor, 'Remove round 3').click();
  await button(instructor, 'Remove round 1').click();
  await instructor.getByLabel('Induced, from my table').check();
  const table = Buffer.from(
    '\uFEFFsegment;A;B;C\r\nNuts;4,5;1;2\r\nJam;1;3;2\r\nCream;2;2;5\r\n',
    'utf16le',
  );
  await instructor
    .getByLabel('Or read it from a file')
    .first()
    .setInputFiles({ name: 'values.csv', mimeType: 'text/csv', buffer: table });
  await expect(instructor.getByText('3 valuations over 3 segments')).toBeVisible();
  await instructor.getByLabel('Seconds for each question').fill('600');
  await instructor.getByLabel('Ask for consent').check();
  await instructor.getByLabel('Start with a quiz').check();
  await button(instructor, 'Add a survey question of my own').click();
  await instructor.getByLabel('Wording').fill('What was your plan?');
  await instructor
    .getByLabel('Roster', { exact: true })
    .fill('Name,ID,Username\nSam,901,s1\nSam,902,s2\nKim,903,s3');
  await expect(instructor.getByText('3 students can join, from “901”')).toBeVisible();
  await instructor.getByRole('radio', { name: /^Name/ }).check();
  await expect(instructor.getByRole('alert')).toContainText('"Sam" is in row 2 too');
  await instructor.getByRole('radio', { name: /^Username/ }).check();
  await inspect(instructor, 'class-setup');
  const lessonFile = await downloaded(instructor, button(instructor, 'Save this lesson to a file'));
  await instructor.getByLabel('Learning to manipulate').check();
  await expect(instructor.getByLabel('Rounds', { exact: true })).toContainText('Rounds 1 to 6');
  await instructor.getByLabel('Load a lesson from a file').setInputFiles(lessonFile);
  await expect(instructor.getByLabel('Title')).toHaveValue('Fair division');
  await button(instructor, 'Open the class').click();
  await button(instructor, 'Copy').click();
  await expect(button(instructor, 'Copied')).toBeVisible();

  const [projector] = await Promise.all([
    instructor.context().waitForEvent('page'),
    instructor.getByText('Open the projector page').click(),
  ]);
  const code = await projector.getByTestId('code').innerText();

  const students = [];
  for (const [index, name] of ['Sam', 'Sam', '=1+1'].entries()) {
    const page = await device('phone', `${site}/join`);
    students.push(page);
    await page.getByLabel('Code').fill(code.toLowerCase());
    await button(page, 'Join').tap();
    await expect(
      page.getByText('Your instructor sees your name and all your answers'),
    ).toBeVisible();
    await page.getByLabel('Your name').fill(name);
    await page.getByLabel('Your label').fill(`S${index + 1}`);
    await page.getByLabel('I have read this').check();
    await inspect(page, 'class-join');
    await button(page, 'Join the class').tap();
    await page.getByLabel('all shares are the same size').check();
    await page.getByLabel('can differ in size').check();
    await button(page, 'Check my answers').tap();
    await expect(page.getByRole('alert')).toContainText('question 1');
    await inspect(page, 'class-quiz');
    await page.getByLabel('nobody prefers').check();
    await button(page, 'Check my answers').tap();
    await expect(heading(page, `You are in, ${name}`)).toBeVisible();
    await inspect(page, 'class-foyer');
  }
  await button(students[0], 'Try a practice question').tap();
  await expect(students[0].getByText('Worth to you: 75 points')).toBeVisible();
  await inspect(students[0], 'class-practice');
  await button(students[0], 'Skip the practice').tap();
  for (const page of [projector, students[1]])
    await expect(page.getByText('They also see where your points lie')).toBeVisible();
  await expect(heading(projector, '3 students have arrived')).toBeVisible();
  await expect(projector.locator('body')).not.toContainText('s1');
  await inspect(projector, 'projector');
  await inspect(instructor, 'class-lobby');

  const rate = async () => {
    for (const page of students) {
      await expect(button(page, 'Fair')).toBeVisible();
      await expect(heading(page, /^Your share: [\d.]+ points?$/)).toBeVisible();
      await expect(page.getByLabel('Certificate')).toBeHidden();
      await inspect(page, 'class-rating');
      await button(page, 'Fair').tap();
      await expect(page.getByLabel('Certificate')).toContainText('Certified envy-free');
      await inspect(page, 'class-result');
    }
  };
  await button(instructor, 'Start round 1').click();
  await expect(instructor.getByRole('article', { name: 'Group 2' })).toBeVisible();
  await expect(students[0].getByText(/Your role: (cutter|chooser)/)).toBeVisible();
  await inspect(students[0], 'class-briefing');
  await button(students[0], 'I am ready').tap();
  await button(instructor, 'Pause').click();
  await expect(heading(students[0], 'The instructor has paused the class')).toBeVisible();
  await button(instructor, 'Resume').click();
  await button(instructor, 'Give 30 more seconds').click();
  await inspect(instructor, 'class-monitor');
  await playOut(students, async (page, index) => {
    await expect(page.getByText(/^Worth to you: [\d.]+ points/).first()).toBeVisible();
    await expect(page.getByText(/^Worth to (?!you)/).first()).toBeVisible();
    await expect(page.getByRole('timer')).toBeVisible();
    await expect(page.getByText(/equally good/)).toBeHidden();
    await byHand('class')(page, index);
  });
  await rate();

  await expect(heading(instructor, 'Round 1 of 2 is over')).toBeVisible();
  await button(instructor, 'Start round 2').click();
  for (const page of students) await expect.poll(() => hasResult(page)).toBe(false);
  await button(instructor, /^Use a bot: /)
    .first()
    .click();
  const absent = await Promise.any(
    students.map((page) =>
      button(page, 'Take my seat back')
        .waitFor()
        .then(() => page),
    ),
  );
  await inspect(absent, 'class-stand-in');
  await button(absent, 'Take my seat back').tap();
  await expect(absent.getByText('took the seat over from a bot')).toBeVisible();
  await playOut(students, byHand('class'));
  await rate();
  await expect(students[0].getByText('That was the last round')).toBeVisible();
  await students[0].getByLabel('Your reply').fill('To win');
  await button(students[0], 'Send my reply').tap();
  await expect(heading(students[0], 'What was your plan?')).toBeHidden();

  await instructor.getByLabel('Students', { exact: true }).check();
  await inspect(instructor, 'class-students');
  await instructor.getByLabel('Debrief').check();
  for (const page of [instructor, projector])
    await expect(page.locator('.chart .played circle').first()).toBeVisible();
  await inspect(instructor, 'class-debrief');
  await inspect(projector, 'projector-debrief');
  await instructor
    .getByRole('link', { name: /^Group 1/ })
    .last()
    .click();
  await expect(instructor.getByLabel('Verdict')).toContainText('Certified: ');
  await expect(instructor.getByLabel('Induced against stated').getByRole('table')).toHaveCount(4);
  await inspect(instructor, 'class-replay');
  await instructor.goBack();

  await instructor.getByLabel('Data').check();
  await instructor.getByLabel('Show-up fee').fill('5');
  await instructor.getByLabel('Payment for each point').fill('0.1');
  await inspect(instructor, 'class-data');
  const zip = unzipSync(
    readFileSync(await downloaded(instructor, button(instructor, 'Everything, as a zip'))),
  );
  const rows = (name) =>
    Papa.parse(strFromU8(zip[name]), { header: true, skipEmptyLines: true }).data;
  expect(rows('results.csv')).toHaveLength(8);
  expect(rows('survey.csv')).toHaveLength(6);
  expect(rows('replies.csv')).toMatchObject([{ participant: 'P1', reply: 'To win' }]);
  expect(rows('participants.csv').map(({ name }) => name)).toEqual(['Sam', 'Sam', "'=1+1"]);
  for (const { points, payment } of rows('participants.csv'))
    expect(Number(payment)).toBeCloseTo(5 + points / 10, 1);

  await instructor.goto(`${site}/teach`);
  await button(instructor, /^Reuse/).click();
  await expect(instructor.getByRole('list', { name: 'Rounds' }).getByRole('listitem')).toHaveCount(
    2,
  );

  await instructor.setViewportSize({ width: 360, height: 740 });
  await inspect(instructor, 'class-setup');
  for (const tab of ['Monitor', 'Debrief', 'Data']) {
    await instructor.goto(`${site}/class/${code}/host`);
    await instructor.getByLabel(tab).check();
    await expect(instructor.getByText('Working it out…')).toBeHidden();
    await inspect(instructor, `class-${tab.toLowerCase()}`);
  }
});
