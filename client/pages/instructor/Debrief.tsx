import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Debrief as DebriefData } from '#shared/wire/class.ts';
import type { MonitorView } from '#shared/wire/view.ts';
import { cssPercent } from '../../cake/ground.ts';
import { call } from '../../connection/api.ts';
import { addressOf, type SavedLink } from '../../connection/links.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { useThrottled } from '../../ui/use-throttled.ts';

const RENEW_MS = 5000;

type Row = DebriefData['treatments'][number];

const inPoints = (mean: number): string => (mean * 100).toFixed(1);
const plain = (mean: number): string => mean.toFixed(1);

const CHARTS: {
  measure: Exclude<keyof Row, 'name' | 'students'>;
  title: string;
  unit: string;
  write: (mean: number) => string;
  top: number;
}[] = [
  {
    measure: 'payoff',
    title: 'Payoff',
    unit: 'Mean points of 100, by the induced valuations',
    write: inPoints,
    top: 1,
  },
  {
    measure: 'envy',
    title: 'Envy',
    unit: 'Mean points by which the best other share beats one’s own',
    write: inPoints,
    top: 0.25,
  },
  {
    measure: 'envious',
    title: 'Students who envy',
    unit: 'By more than one point',
    write: (share) => `${Math.round(share * 100)}%`,
    top: 1,
  },
  {
    measure: 'stray',
    title: 'Distance from the truth',
    unit: 'Mean points between an answer and the induced value',
    write: inPoints,
    top: 0.25,
  },
  { measure: 'prompts', title: 'Prompts', unit: 'Mean for each student', write: plain, top: 10 },
  {
    measure: 'seconds',
    title: 'Time taken',
    unit: 'Mean seconds that a student spent answering',
    write: plain,
    top: 120,
  },
  {
    measure: 'fairness',
    title: 'How fair was that?',
    unit: 'Mean rating, from 1 to 5',
    write: plain,
    top: 5,
  },
];

export function Debrief({ link, monitor }: { link: SavedLink; monitor: MonitorView }): ReactNode {
  const finished = monitor.groups.filter(({ state }) => state === 'done').length;
  // Working it out reads every group, so it is not renewed for each of a burst of ratings.
  const moment = useThrottled(`${monitor.round} ${finished} ${monitor.ratings}`, RENEW_MS);
  const { value, error } = useLoaded(moment, () =>
    call<DebriefData>('GET', `/classes/${link.code}/debrief`, link),
  );
  if (!value) return error ? <ErrorNote>{error}</ErrorNote> : <p>Working it out…</p>;
  if (value.groups.length === 0)
    return <p className="quiet">The charts appear once a group has finished.</p>;
  const rounds = [...new Set(value.groups.map(({ round }) => round))];
  return (
    <>
      <div className="columns wide">
        {CHARTS.map(({ measure, title, unit, write, top }) => {
          const rows = value.treatments.flatMap((row) =>
            row[measure] === null ? [] : { ...row, mean: row[measure] },
          );
          const longest = top * Math.max(1, ...rows.map(({ mean }) => Math.ceil(mean / top)));
          return (
            rows.length > 0 && (
              <figure key={measure} className="card chart stack tight">
                <figcaption>
                  <h2>{title}</h2>
                  <small>{unit}</small>
                </figcaption>
                {rows.map(({ name, mean, students }) => (
                  <div key={name}>
                    <div className="row spread">
                      <span>
                        {name} <small>n = {students}</small>
                      </span>
                      <strong>{write(mean)}</strong>
                    </div>
                    <div className="track">
                      <span style={{ width: cssPercent(mean / longest) }} />
                    </div>
                  </div>
                ))}
                <div className="ends" aria-hidden="true">
                  <span>0</span>
                  <span>{write(longest).replace('.0', '')}</span>
                </div>
              </figure>
            )
          );
        })}
      </div>
      {rounds.map((round) => (
        <section key={round} className="card stack tight">
          <h2 className="label">Replays of round {round}</h2>
          <div className="row">
            {value.groups
              .filter((group) => group.round === round)
              .map(({ code, group, envy, treatment }) => (
                <Link
                  key={code}
                  className="button"
                  title={treatment}
                  href={addressOf('replay', link, code)}
                >
                  Group {group}
                  {envy !== null && ` · mean envy ${inPoints(envy)}`}
                </Link>
              ))}
          </div>
        </section>
      ))}
    </>
  );
}
