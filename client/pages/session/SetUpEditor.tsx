import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { areEqual } from '#shared/plans/entitlements.ts';
import { entitlementsIn } from '#shared/record/exact.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { grainOf, usualRules } from '../../resource-editor/house-rules.ts';
import { HouseRulesFields } from '../../resource-editor/HouseRulesFields.tsx';
import { readParty, type Party } from '../../resource-editor/party.ts';
import { PeopleFields } from '../../resource-editor/PeopleFields.tsx';
import { ResourceEditor, faultIn } from '../../resource-editor/ResourceEditor.tsx';
import { Form } from '../../ui/Action.tsx';
import { focusOnce } from '../../ui/focus.ts';

interface SetUpEditorProps {
  host: SavedLink;
  session: SessionView;
  close: () => void;
}

function partyIn(session: SessionView): Party {
  const { players, seats } = session;
  const isEqual = areEqual(entitlementsIn(session));
  const named = seats.map(({ name, entitlement = '' }) => ({
    name,
    share: isEqual ? '' : entitlement,
  }));
  return { players, named: seats.some(({ entitlement }) => entitlement) ? named : undefined };
}

export default function SetUpEditor({
  host: { code, token },
  session,
  close,
}: SetUpEditorProps): ReactNode {
  const [resource, setResource] = useState(session.resource);
  const [party, setParty] = useState(() => partyIn(session));
  const [chosenRules, setRules] = useState(session.rules);
  const { players } = party;
  const resourceFault = faultIn(resource);
  const rules =
    session.rules && !resourceFault ? (chosenRules ?? usualRules(resource, players)) : undefined;

  async function save(): Promise<void> {
    const { people = null, fault = resourceFault } = readParty(party);
    if (fault) throw new Error(fault);
    await call('PATCH', `/sessions/${code}`, { token, body: { resource, players, people, rules } });
    close();
  }

  return (
    <section className="card stack set-up">
      <div className="row spread">
        <h2 tabIndex={-1} ref={focusOnce}>
          {t('Change the set-up')}
        </h2>
        <button type="button" className="plain" onClick={close}>
          {t('Cancel')}
        </button>
      </div>
      <p className="quiet">
        {t('Everyone is told. What people have painted is kept wherever it still applies.')}
      </p>
      <Form submit={save} button={t('Save the changes')}>
        <ResourceEditor
          isKindFixed
          value={resource}
          onChange={(next) => {
            if (grainOf(next) !== grainOf(resource)) setRules(undefined);
            setResource(next);
          }}
        />
        <PeopleFields
          value={party}
          onChange={(next) => {
            // Naming starts from those who have joined, since each of them must keep a seat.
            const joined = session.seats.map(({ name }) => ({ name, share: '' }));
            setParty(next.named && !party.named ? { ...next, named: joined } : next);
          }}
        />
        {rules && <HouseRulesFields resource={resource} value={rules} onChange={setRules} />}
      </Form>
    </section>
  );
}
