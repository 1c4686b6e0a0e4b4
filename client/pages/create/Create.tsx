import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { householdOf } from '#shared/plans/household.ts';
import { faultInRules, type HouseRules } from '#shared/plans/rules.ts';
import { USUAL_PLAYERS, type ProtocolName } from '#shared/protocols/catalogue.ts';
import type { Answering, Created } from '#shared/wire/session.ts';
import { call } from '../../connection/api.ts';
import { pageOf, saveLink } from '../../connection/links.ts';
import { examples } from '../../resource-editor/examples.ts';
import { grainOf, rulesText, usualRules } from '../../resource-editor/house-rules.ts';
import { HouseRulesFields } from '../../resource-editor/HouseRulesFields.tsx';
import { readParty, type Party } from '../../resource-editor/party.ts';
import { PeopleFields } from '../../resource-editor/PeopleFields.tsx';
import { ResourceEditor, faultIn } from '../../resource-editor/ResourceEditor.tsx';
import { ErrorNote, Form } from '../../ui/Action.tsx';
import { Choice, TextField, type Options } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { MoreOptions, USUAL_EXTRAS, cuttingFor } from './MoreOptions.tsx';
import { PictureField } from './PictureField.tsx';

const WAYS_TO_ANSWER: Options<Answering> = [
  ['sketch', t('Everyone marks it once'), t('Each paints what they like, whenever it suits them.')],
  [
    'live',
    t('Cut and choose together'),
    t('A few questions each, in turns. Best when all are there.'),
  ],
];

function promiseOf(protocol: ProtocolName, players: number): string {
  if (protocol !== 'plan')
    return t(
      'You are guaranteed a division in which nobody prefers another’s share, though not that it can also keep the house rules.',
    );
  return players > USUAL_PLAYERS
    ? t(
        'With {players} people, you are guaranteed a plan that keeps the house rules, though not that nobody prefers another’s share: that is checked, and you are told.',
        { players },
      )
    : t(
        'With unequal shares, you are guaranteed a plan that keeps the house rules, though not that nobody prefers another’s share: that is checked, and you are told.',
      );
}

export default function Create(): ReactNode {
  const [example, setExample] = useState(() => examples().dates);
  const [resource, setResource] = useState(example.resource);
  const [typedTitle, setTitle] = useState<string>();
  const [party, setParty] = useState<Party>({ players: USUAL_PLAYERS });
  const [chosenRules, setRules] = useState<HouseRules>();
  const [chosenAnswering, setAnswering] = useState<Answering>();
  const [extras, setExtras] = useState(USUAL_EXTRAS);
  const [chosenPicture, setPicture] = useState<string>();
  const title = typedTitle ?? example.title;
  const pictureUrl = resource.kind === 'length' ? chosenPicture : undefined;

  const { players } = party;
  const { people, fault: partyFault } = readParty(party);
  const resourceFault = faultIn(resource);
  const rules = resourceFault ? undefined : (chosenRules ?? usualRules(resource, players));
  const rulesFault = rules && faultInRules(resource, rules, players);
  // The protocol follows from the people alone, so it is known while the rest has faults.
  const { protocol } = householdOf({ resource: { kind: 'cake' }, players, people });
  const usualAnswering = ['dates', 'week'].includes(resource.kind) ? 'sketch' : 'live';
  const answering = protocol === 'plan' ? 'sketch' : (chosenAnswering ?? usualAnswering);

  async function create(): Promise<void> {
    const fault = resourceFault ?? partyFault ?? rulesFault;
    if (fault) throw new Error(fault);
    const body = {
      title,
      players,
      people,
      rules,
      answering,
      answers: extras.answers,
      ...(answering === 'live' && cuttingFor(players, extras)),
      resource,
      picture: pictureUrl?.split(',')[1],
    };
    const { code, hostToken } = await call<Created>('POST', '/sessions', { body });
    navigate(pageOf(saveLink({ code, title, role: 'host', token: hostToken })));
  }

  return (
    <Page title={t('Divide something')} width="narrow">
      <h1>{t('Divide something')}</h1>
      <Form submit={create} button={t('Create the invitation')}>
        <section className="card stack">
          <ResourceEditor
            value={resource}
            pictureUrl={pictureUrl}
            onChange={(next, chosen = example) => {
              if (grainOf(next) !== grainOf(resource)) setRules(undefined);
              setResource(next);
              setExample(chosen);
            }}
          >
            {resource.kind === 'length' && <PictureField url={pictureUrl} onChange={setPicture} />}
          </ResourceEditor>
        </section>
        <section className="card stack">
          <TextField
            label={t('Title')}
            value={title}
            onChange={setTitle}
            required
            maxLength={LIMITS.titleLength}
          />
          <PeopleFields value={party} onChange={setParty} />
          {rules && (
            <div>
              <p>
                <strong>{t('House rules.')}</strong> {rulesText(resource, rules)}
              </p>
              <details>
                <summary>{t('Change the house rules')}</summary>
                <HouseRulesFields resource={resource} value={rules} onChange={setRules} />
              </details>
              <ErrorNote>{rulesFault}</ErrorNote>
            </div>
          )}
          {protocol !== 'plan' && (
            <Choice
              label={t('How will you answer?')}
              value={answering}
              onChange={setAnswering}
              options={WAYS_TO_ANSWER}
            />
          )}
          <p className="note">{promiseOf(protocol, players)}</p>
          <MoreOptions
            players={players}
            isLive={answering === 'live'}
            value={extras}
            onChange={setExtras}
          />
        </section>
      </Form>
    </Page>
  );
}
