import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { indices, item } from '#shared/lists.ts';
import {
  MODES,
  GROUP_SIZES,
  groupSizeOf,
  usualTreatment,
  hasModes,
  protocolTitle,
  protocolsFor,
} from '#shared/protocols/catalogue.ts';
import type { Treatment } from '#shared/wire/class.ts';
import { Check, Select } from '../../ui/fields.tsx';
import { blocksOf, roundsIn, roundsText, type Block } from './blocks.ts';
import type { SectionProps } from './lesson.ts';

const SIZES = GROUP_SIZES.map((size) => [size, t('Groups of {size}', { size })] as const);
const MOST_TREATMENTS = 6;

export function PlanEditor({ setup: { plan, valuations }, change }: SectionProps): ReactNode {
  // Kept here, since a new round starts as a copy of the last and would merge with it.
  const [blocks, setBlocks] = useState(() => blocksOf(plan));
  function edit(next: Block[]): void {
    setBlocks(next);
    change({ plan: next.flatMap(({ treatments, times }) => indices(times).map(() => treatments)) });
  }
  return (
    <>
      {blocks.map(({ treatments, times }, block) => {
        const set = (next: Treatment[]): void => {
          edit(blocks.with(block, { treatments: next, times }));
        };
        const { first, last } = roundsIn(blocks, block);
        const size = groupSizeOf(item(treatments, 0));
        const variants = protocolsFor(size).flatMap((protocol) =>
          (hasModes(protocol) ? MODES : [MODES[0]]).map((mode) => ({
            protocol,
            mode,
            players: usualTreatment(size, protocol).players,
          })),
        );
        return (
          <fieldset key={block} className="round stack tight">
            <legend>{roundsText(blocks, block)}</legend>
            <div className="columns">
              <Select
                label={t('Group size')}
                value={size}
                options={SIZES}
                onChange={(players) => {
                  set([usualTreatment(players)]);
                }}
              />
              <Select
                label={t('Played', {}, 'how often')}
                value={times}
                options={indices(LIMITS.classRounds - plan.length + times).map(
                  (less) =>
                    [
                      less + 1,
                      t('{count, plural, one {Once} other {# times}}', { count: less + 1 }),
                    ] as const,
                )}
                onChange={(count) => {
                  edit(blocks.with(block, { treatments, times: count }));
                }}
              />
            </div>
            {treatments.map((treatment, at) => (
              <div key={at} className="stack tight">
                <Select
                  label={
                    treatments.length > 1
                      ? t('Treatment {number}', { number: at + 1 })
                      : t('Protocol')
                  }
                  value={Math.max(
                    0,
                    variants.findIndex(
                      ({ protocol, mode }) =>
                        protocol === treatment.protocol && mode === treatment.mode,
                    ),
                  )}
                  options={variants.map(
                    ({ protocol, mode }, index) => [index, protocolTitle(protocol, mode)] as const,
                  )}
                  onChange={(index) => {
                    set(treatments.with(at, { ...treatment, ...item(variants, index) }));
                  }}
                />
                {valuations !== 'own' && (
                  <Check
                    label={t('Students see the others’ valuations')}
                    value={treatment.seeOthers}
                    onChange={(seeOthers) => {
                      set(treatments.with(at, { ...treatment, seeOthers }));
                    }}
                  />
                )}
              </div>
            ))}
            <div className="row">
              {treatments.length < MOST_TREATMENTS && (
                <button
                  type="button"
                  className="plain"
                  onClick={() => {
                    set([...treatments, item(treatments, -1)]);
                  }}
                >
                  {t('Add a treatment')}
                </button>
              )}
              {treatments.length > 1 && (
                <button
                  type="button"
                  className="plain"
                  onClick={() => {
                    set(treatments.slice(0, -1));
                  }}
                >
                  {t('Remove a treatment')}
                </button>
              )}
              {blocks.length > 1 && (
                <button
                  type="button"
                  className="plain"
                  onClick={() => {
                    edit(blocks.toSpliced(block, 1));
                  }}
                >
                  {times === 1
                    ? t('Remove round {round}', { round: first })
                    : t('Remove rounds {first} to {last}', { first, last })}
                </button>
              )}
            </div>
          </fieldset>
        );
      })}
      <small>{t('With several treatments in a round, the groups get them in turn.')}</small>
      {plan.length < LIMITS.classRounds && (
        <div className="row">
          <button
            type="button"
            onClick={() => {
              edit([...blocks, { treatments: item(plan, -1), times: 1 }]);
            }}
          >
            {t('Add a round')}
          </button>
        </div>
      )}
    </>
  );
}
