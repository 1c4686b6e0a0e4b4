import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import {
  CUTTING_PROTOCOLS,
  PROTOCOLS,
  hasModes,
  sizesOf,
  type Mode,
  type ProtocolName,
} from '#shared/protocols/catalogue.ts';
import { CRUMB_OPTIONS, MODE_OPTIONS } from '../../resource-editor/rules.ts';
import { Choice, Select, type Options } from '../../ui/fields.tsx';

interface Cutting {
  protocol?: ProtocolName;
  mode: Mode;
  crumb: string;
}

interface Extras extends Cutting {
  answers: 'private' | 'shared';
}

export const USUAL_EXTRAS: Extras = { answers: 'private', mode: 'quick', crumb: '1/200' };

const PRIVACY_OPTIONS: Options<Extras['answers']> = [
  [
    'private',
    t('Only that person'),
    t('Not you either, unless you take over their seat with a new link. Everyone would be told.'),
  ],
  ['shared', t('Everyone, at the end'), t('Good for learning from the replay.')],
];

const cuttingProtocols = (players: number): ProtocolName[] =>
  CUTTING_PROTOCOLS.filter((name) => sizesOf(name).includes(players));

/** The settings of a live game. A protocol chosen for another number of people gives way. */
export function cuttingFor(players: number, { protocol, mode, crumb }: Extras): Required<Cutting> {
  const fitting = cuttingProtocols(players);
  return { protocol: fitting.find((name) => name === protocol) ?? item(fitting, 0), mode, crumb };
}

interface MoreOptionsProps {
  players: number;
  isLive: boolean;
  value: Extras;
  onChange: (extras: Extras) => void;
}

export function MoreOptions({ players, isLive, value, onChange }: MoreOptionsProps): ReactNode {
  const cutting = isLive ? cuttingFor(players, value) : undefined;
  const protocols = cuttingProtocols(players);
  return (
    <details>
      <summary>{t('More options')}</summary>
      <Choice
        label={t('Who sees what things are worth to each person?')}
        value={value.answers}
        options={PRIVACY_OPTIONS}
        onChange={(answers) => {
          onChange({ ...value, answers });
        }}
      />
      {cutting && (
        <Select
          label={t('Answer for people when what is left is')}
          hint={
            cutting.crumb === '0'
              ? undefined
              : t('Questions within one day, slot or step are then answered for them too.')
          }
          value={cutting.crumb}
          options={CRUMB_OPTIONS}
          onChange={(crumb) => {
            onChange({ ...value, crumb });
          }}
        />
      )}
      {cutting && protocols.length > 1 && (
        <Choice
          label={t('Protocol')}
          value={cutting.protocol}
          options={protocols.map((name) => [name, PROTOCOLS[name].title] as const)}
          onChange={(protocol) => {
            onChange({ ...value, protocol });
          }}
        />
      )}
      {cutting && hasModes(cutting.protocol) && (
        <Choice
          label={t('Mode')}
          value={cutting.mode}
          options={MODE_OPTIONS}
          onChange={(mode) => {
            onChange({ ...value, mode });
          }}
        />
      )}
    </details>
  );
}
