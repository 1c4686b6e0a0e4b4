import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import {
  MODES,
  PROTOCOL_NAMES,
  groupSizeOf,
  hasModes,
  protocolTitle,
} from '#shared/protocols/catalogue.ts';
import { DESCRIPTIONS } from '#shared/protocols/descriptions.ts';
import { seededRandom } from '#shared/random.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { Select } from '../../ui/fields.tsx';
import { MADE_UP_NAMES } from '../home/examples.ts';
import { Replay } from '../replay/Replay.tsx';
import { runOf } from './runs.ts';
import { HIGHEST, TastePainter } from './TastePainter.tsx';

/** A plan needs the server's solver. */
const CHOICES = PROTOCOL_NAMES.filter((protocol) => protocol !== 'plan').flatMap((protocol) =>
  MODES.slice(0, hasModes(protocol) ? undefined : 1).map((mode) => ({ protocol, mode })),
);

const FIRST_TASTES = [
  [2, 3, 5, 7, 8, 7, 5, 3, 2, 1],
  [9, 8, 6, 4, 3, 2, 2, 1, 1, 1],
  [7, 9, 5, 2, 1, 1, 2, 4, 3, 2],
  [1, 1, 2, 2, 3, 4, 6, 8, 9, 7],
];

export function Playground(): ReactNode {
  const [choice, setChoice] = useState(0);
  const [tastes, setTastes] = useState(FIRST_TASTES);
  const { protocol, mode } = item(CHOICES, choice);
  const players = groupSizeOf({ protocol });

  // Painting stays smooth, and the run catches up.
  const settled = useDeferredValue(tastes);
  const blank = settled
    .slice(0, players)
    .findIndex((worths) => worths.every((worth) => worth === 0));
  const record = useMemo(
    () => (blank < 0 ? runOf(protocol, mode, settled.slice(0, players)) : undefined),
    [blank, protocol, mode, settled, players],
  );

  function shuffle(): void {
    const random = seededRandom(Date.now());
    setTastes(tastes.map((worths) => worths.map(() => 1 + random.below(HIGHEST))));
  }

  return (
    <>
      <div className="card stack">
        <Select
          label={t('Protocol')}
          hint={DESCRIPTIONS[protocol].join(' ')}
          value={choice}
          options={CHOICES.map((each, index) => [index, protocolTitle(each.protocol, each.mode)])}
          onChange={setChoice}
        />
        <div className="columns tastes">
          {tastes.slice(0, players).map((worths, seat) => (
            <TastePainter
              key={seat}
              seat={seat}
              name={item(MADE_UP_NAMES, seat)}
              worths={worths}
              paint={(stretch, worth) => {
                setTastes((all) =>
                  all[seat]?.[stretch] === worth
                    ? all
                    : all.with(seat, item(all, seat).with(stretch, worth)),
                );
              }}
            />
          ))}
        </div>
        <div className="row">
          <button type="button" onClick={shuffle}>
            {t('Random tastes')}
          </button>
        </div>
      </div>
      {record ? (
        <Replay key={choice} record={record} isEmbedded />
      ) : (
        <ErrorNote>
          {t('{name} has to like something. Raise one of the bars.', {
            name: item(MADE_UP_NAMES, blank),
          })}
        </ErrorNote>
      )}
    </>
  );
}
