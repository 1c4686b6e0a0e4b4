import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { ClassSetup, ExportOptions, Observation } from '#shared/wire/class.ts';
import type { MonitorView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
import { clipped, counted } from '#shared/words.ts';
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
  const amount = (text: string): string => text.replace(/^\./, '0.') || '0';
  const query = new URLSearchParams({
    names: omitsNames ? 'omit' : 'include',
    showUp: amount(showUp),
    perPoint: amount(perPoint),
    unpaid,
    ...(chosenPayment && { payment: chosenPayment }),
  });
  const isMoney = [showUp, perPoint].every((text) => /^\d+(\.\d+)?$/.test(amount(text)));
  const save = (file: string) => () =>
    download(`/classes/${link.code}/export/${file}?${query.toString()}`, link.token);
  const money = { type: 'number', step: 'any', min: 0 };

  async function remove(): Promise<void> {
    await call('DELETE', `/classes/${link.code}`, link);
    forgetLinks(link.code);
    navigate('/');
  }

  return (
    <>
      <section className="card stack">
        <h2>{monitor.rehearsal ? 'Download the simulated data' : 'Download'}</h2>
        <div className="columns">
          <TextField label="Show-up fee" {...money} value={showUp} onChange={setShowUp} />
          <TextField
            label="Payment for each point"
            hint="A whole cake is 100 points."
            {...money}
            value={perPoint}
            onChange={setPerPoint}
          />
        </div>
        <Choice
          label="Pay for"
          value={chosenPayment ?? setup.value?.payment ?? 'all'}
          onChange={setPayment}
          options={[
            ['all', 'All rounds'],
            ['lot', 'One round, drawn by lot'],
          ]}
        />
        {helped.length > 0 && (
          <>
            <Absences helped={helped} monitor={monitor} />
            <Choice
              label="Rounds in which a bot answered for a student"
              value={unpaid}
              onChange={setUnpaid}
              options={[
                ['none', 'Are paid', 'They get what the bot earned.'],
                ['absent', 'Are unpaid if absent', 'That is, if they gave no answer at all.'],
                ['assisted', 'Are unpaid', 'Even for one missed deadline.'],
              ]}
            />
          </>
        )}
        <Check label="Leave out names and labels" value={omitsNames} onChange={setOmitsNames} />
        {isMoney ? (
          <div className="row">
            <Action look="primary" run={save('all.zip')}>
              Everything, as a zip
            </Action>
            {FILES.map((file) => (
              <Action key={file} run={save(file)}>
                {file}
              </Action>
            ))}
          </div>
        ) : (
          <ErrorNote>
            The fee and the payment for each point must be amounts of 0 or more, such as 2.50.
          </ErrorNote>
        )}
      </section>
      <section className="card stack">
        <h2>Delete</h2>
        <div className="row">
          <Action
            look="danger"
            run={remove}
            confirmation="Delete the class, its groups and every answer, for good?"
          >
            Delete for good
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
      A bot answered for {counted(studentsIn(helped).length, 'student')}, and a bot makes no
      mistakes.{absent.length > 0 && ` Absent for a whole round: ${clipped(listed(absent), 400)}.`}
    </p>
  );
}
