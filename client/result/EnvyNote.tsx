import { useState, type ReactNode } from 'react';
import { RULE_NAMES, type HouseRules } from '#shared/plans/rules.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { call } from '../connection/api.ts';
import type { SavedLink } from '../connection/links.ts';
import { lengthText } from '../resource-editor/house-rules.ts';
import { HouseRulesFields } from '../resource-editor/HouseRulesFields.tsx';
import { Action, Form } from '../ui/Action.tsx';
import { YOU, type Shown } from './outcome.ts';
import type { Scene } from './scene.ts';
import { ruleText } from './stays.ts';

function setRules({ code, token }: SavedLink, body: HouseRules): Promise<unknown> {
  return call('PUT', `/sessions/${code}/rules`, { token, body });
}

/** Why a plan is not certified, and what would help. */
export function EnvyNote({ scene, plan }: { scene: Scene; plan: Shown }): ReactNode {
  const { session, ground, host, outcome } = scene;
  const { rules = {}, seats } = session;
  const unsketched = seats.flatMap(({ name, hasSketch }, seat) =>
    hasSketch ? [] : seat === outcome.own?.seat ? YOU : name,
  );
  if (unsketched.length > 0) {
    return (
      <p className="note">
        {t(
          'This plan rests on a guess at what {names} would like. Once everyone has painted what they like, a new plan follows that can be checked for envy.',
          { names: listed(unsketched) },
        )}
      </p>
    );
  }

  const { relaxation } = plan;
  const loosened = RULE_NAMES.filter(
    (rule) => relaxation && String(relaxation.rules[rule]) !== String(rules[rule]),
  ).map((rule) => ruleText(ground, relaxation?.rules ?? {}, rule));
  const wish = outcome.own?.sketch?.shortest ?? 0;
  return (
    <div className="note stack tight">
      <p>
        {plan.isEnvyUnavoidable
          ? t('No plan under these house rules is free of envy. This one has the least.')
          : t(
              'No plan free of envy was found under these house rules. This one came closest.',
            )}{' '}
        {relaxation &&
          (relaxation.isEnough
            ? t('Allowing {rules} would end the envy.', { rules: listed(loosened) })
            : t('Allowing {rules} would lessen it.', { rules: listed(loosened) }))}{' '}
        {!host && t('The host can try other rules.')}{' '}
        {wish > (rules.shortest ?? 1) &&
          t('You asked for {length} running; asking for less may help too.', {
            length: lengthText(ground.scale, wish),
          })}
      </p>
      {host && relaxation && (
        <div className="row">
          <Action run={() => setRules(host, relaxation.rules)}>
            {t('Allow that, and plan again')}
          </Action>
        </div>
      )}
    </div>
  );
}

export function OtherRules({ scene: { session, host } }: { scene: Scene }): ReactNode {
  const [draft, setDraft] = useState<HouseRules>();
  if (!host || !session.rules) return null;
  return (
    <details
      className="card"
      open={draft !== undefined}
      onToggle={({ currentTarget }) => {
        setDraft(currentTarget.open ? (draft ?? session.rules) : undefined);
      }}
    >
      <summary>{t('Try other house rules')}</summary>
      {draft && (
        <Form
          button={t('Plan again by these rules')}
          submit={async () => {
            await setRules(host, draft);
            setDraft(undefined);
            scrollTo(0, 0);
          }}
        >
          <HouseRulesFields resource={session.resource} value={draft} onChange={setDraft} />
        </Form>
      )}
    </details>
  );
}
