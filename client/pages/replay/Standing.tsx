import type { ReactNode } from 'react';
import type { Bounds } from '#shared/cake/ledger.ts';
import { percent, writeNumber } from '#shared/cake/number.ts';
import { PROTOCOLS, PROTOCOL_NAMES } from '#shared/protocols/catalogue.ts';
import type { Frame } from '#shared/record/frame.ts';
import { sizeText, type Ground } from '../../cake/ground.ts';
import { boundsText } from '../../result/values.tsx';
import { Who } from '../../ui/Who.tsx';
import { DominationGraph } from './DominationGraph.tsx';

interface StandingProps {
  frame: Frame;
  names: string[];
  ground: Ground;
  protocol: string;
  isExact: boolean;
}

/** The numbers beside a step, as they stood then. */
export function Standing({ frame, names, ground, protocol, isExact }: StandingProps): ReactNode {
  const { step, leftover, standpoints } = frame;
  const known = PROTOCOL_NAMES.find((name) => name === protocol);
  const write = ({ low, high }: Bounds): string =>
    isExact ? [...new Set([low, high].map(writeNumber))].join(' to ') : boundsText({ low, high });
  return (
    <>
      <dl className="card figures">
        <div>
          <dt>Left to divide</dt>
          <dd>{leftover.length > 0 ? sizeText(ground, leftover) : 'nothing'}</dd>
        </div>
        <div>
          <dt>Queries used</dt>
          <dd>
            {step.queries}
            {known && ` of ${PROTOCOLS[known].queryBound}`}
          </dd>
          <dd>
            <small>Each is one cut or one value. The limit is the worst case.</small>
          </dd>
        </div>
      </dl>
      {standpoints.length === 0 && (
        <p className="note">
          The public sees cuts, marks and who took what. Values, dominations and bonuses show only
          to those who may see a seat’s answers.
        </p>
      )}
      {step.type === 'bonuses' && standpoints.length > 0 && (
        <section className="card stack">
          <h2 className="label">Bonuses: each person’s lead in each round</h2>
          <table>
            <thead>
              <tr>
                <th>Round</th>
                {standpoints.map(({ seat }) => (
                  <th key={seat}>{names[seat]}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {step.deals.map((_, row) => (
                <tr key={row} className={row === step.chosen ? 'own' : undefined}>
                  <th scope="row">
                    {row + 1}
                    {row === step.chosen && ', chosen'}
                  </th>
                  {standpoints.map(({ seat, bonuses }) => (
                    <td key={seat}>
                      {bonuses?.[row] && (isExact ? writeNumber : percent)(bonuses[row])}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      )}
      {standpoints.length > 0 && (
        <section className="card stack">
          <h2 className="label">What each share is worth, to whom</h2>
          <table>
            <thead>
              <tr>
                <th>Share of</th>
                {standpoints.map(({ seat }) => (
                  <th key={seat}>to {names[seat]}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {names.map((name, holder) => (
                <tr key={holder}>
                  <th scope="row">
                    <Who seat={holder}>{name}</Who>
                  </th>
                  {standpoints.map(({ seat, values }) => (
                    <td key={seat} className={seat === holder ? 'own' : undefined}>
                      {values[holder] && write(values[holder])}
                    </td>
                  ))}
                </tr>
              ))}
              <tr>
                <th scope="row">Left over</th>
                {standpoints.map((each) => (
                  <td key={each.seat}>{write(each.leftover)}</td>
                ))}
              </tr>
            </tbody>
          </table>
          <h2 className="label">Who dominates whom</h2>
          <DominationGraph standpoints={standpoints} names={names} />
          <small>
            An arrow from one person to another: the first would not envy the second, even if the
            second got all that is left.
          </small>
        </section>
      )}
    </>
  );
}
