import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { ZERO, writeNumber } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { figure } from '#shared/language/numbers.ts';
import { doubtAbout, typedNumbers } from '#shared/resource/typed-numbers.ts';
import type { ClassSetup, ExportOptions, Observation } from '#shared/wire/class.ts';
import type { MonitorView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
import { clipped } from '#shared/words.ts';
import { call, download } from '../../connection/api.ts';
import { forgetLinks, type SavedLink } from '../../connection/links.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { Action, ErrorNote } from '../../ui/Action.tsx';
import { Check, Choice, TextField } from '../../ui/fields.tsx';
import { useObservations } from './debrief/use-observations.ts';

const FILES = [
  'participants',
  'results',
  'answers',
  'valuations',
  'shares',
  'survey',
  'replies',
  'codebook',
].map((name) => `${name}.csv`);

function amountIn(typed: string): string | undefined {
  const [amount, other] = typed.trim() ? typedNumbers(typed) : [ZERO];
  return amount?.gte(ZERO) && !other ? writeNumber(amount) : undefined;
}

export function Data({ link, monitor }: { link: SavedLink; monitor: MonitorView }): ReactNode {
  const setup = useLoaded(link.code, () =>
    call<ClassSetup>('GET', `/classes/${link.code}/setup`, link),
  );
  const seats = useObservations(link, monitor).value?.seats ?? [];
  const [chosenPayment, setPayment] = useState<ExportOptions['payment']>();
  const [unpaid, setUnpaid] = useState<ExportOptions['unpaid']>('none');
  const helped = seats.filter(({ member, isBotPlayed }) => member !== null && isBotPlayed);
  const [omitsNames, setOmitsNames] = useState(false);
  const [showUp, setShowUp] = useState('0');
  const [perPoint, setPerPoint] = useState('0');
  const [fee, rate] = [amountIn(showUp), amountIn(perPoint)];
  const query = new URLSearchParams({
    names: omitsNames ? 'omit' : 'include',
    showUp: fee ?? '',
    perPoint: rate ?? '',
    unpaid,
    ...(chosenPayment && { payment: chosenPayment }),
  });
  const save = (file: string) => () =>
    download(`/classes/${link.code}/export/${file}?${query.toString()}`, link.token);
  // A field of type number goes by the browser's language, and may read 2,50 as 250.
  const money = { inputMode: 'decimal', autoComplete: 'off' } as const;

  async function remove(): Promise<void> {
    await call('DELETE', `/classes/${link.code}`, link);
    forgetLinks(link.code);
    navigate('/');
  }

  return (
    <>
      <section className="card stack">
        <h2>{monitor.rehearsal ? t('Download the simulated data') : t('Download')}</h2>
        <div className="columns">
          <TextField label={t('Show-up fee')} {...money} value={showUp} onChange={setShowUp} />
          <TextField
            label={t('Payment for each point')}
            hint={t('A whole cake is 100 points.')}
            {...money}
            value={perPoint}
            onChange={setPerPoint}
          />
        </div>
        <Choice
          label={t('Pay for')}
          value={chosenPayment ?? setup.value?.payment ?? 'all'}
          onChange={setPayment}
          options={[
            ['all', t('All rounds')],
            ['lot', t('One round, drawn by lot')],
          ]}
        />
        {helped.length > 0 && (
          <>
            <Absences helped={helped} monitor={monitor} />
            <Choice
              label={t('Rounds in which a bot answered for a student')}
              value={unpaid}
              onChange={setUnpaid}
              options={[
                ['none', t('Are paid'), t('They get what the bot earned.')],
                ['absent', t('Are unpaid if absent'), t('That is, if they gave no answer at all.')],
                ['assisted', t('Are unpaid'), t('Even for one missed deadline.')],
              ]}
            />
          </>
        )}
        <Check
          label={t('Leave out names and labels')}
          value={omitsNames}
          onChange={setOmitsNames}
        />
        {fee && rate ? (
          <div className="row">
            <Action look="primary" run={save('all.zip')}>
              {t('Everything, as a zip')}
            </Action>
            {FILES.map((file) => (
              <Action key={file} run={save(file)}>
                {file}
              </Action>
            ))}
          </div>
        ) : (
          <ErrorNote>
            {doubtAbout(showUp) ??
              doubtAbout(perPoint) ??
              t(
                'The fee and the payment for each point must be amounts of 0 or more, such as {example}.',
                { example: figure('2.50') },
              )}
          </ErrorNote>
        )}
      </section>
      <section className="card stack">
        <h2>{t('Delete')}</h2>
        <div className="row">
          <Action
            look="danger"
            run={remove}
            confirmation={t('Delete the class, its groups and every answer, for good?')}
          >
            {t('Delete for good')}
          </Action>
        </div>
      </section>
    </>
  );
}

function Absences({ helped, monitor }: { helped: Observation[]; monitor: MonitorView }): ReactNode {
  const studentsIn = (seats: Observation[]): string[] =>
    [...new Set(seats.map(({ member }) => member ?? 0))].map(
      (id) => `${monitor.members[id]?.name} (P${id + 1})`,
    );
  const absent = studentsIn(helped.filter(({ isAbsent }) => isAbsent));
  return (
    <p className="note warning">
      {t(
        'A bot answered for {count, plural, one {# student} other {# students}}, and a bot makes no mistakes.',
        { count: studentsIn(helped).length },
      )}{' '}
      {absent.length > 0 &&
        t('Absent for a whole round: {names}.', { names: clipped(listed(absent), 400) })}
    </p>
  );
}
