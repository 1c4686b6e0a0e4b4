import { useState, type ReactNode } from 'react';
import { RULE_NAMES, type HouseRules } from '#shared/plans/rules.ts';
import { listed } from '#shared/language/lists.ts';
import { call } from '../connection/api.ts';
import type { SavedLink } from '../connection/links.ts';
import { lengthText } from '../resource-editor/house-rules.ts';
import { HouseRulesFields } from '../resource-editor/HouseRulesFields.tsx';
import { Action, Form } from '../ui/Action.tsx';
import type { Shown } from './outcome.ts';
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
    hasSketch ? [] : seat === outcome.own?.seat ? 'you' : name,
  );
  if (unsketched.length > 0) {
    return (
      <p className="note">
        This plan rests on a guess at what {listed(unsketched)} would like. Once everyone has
        painted what they like, a new plan follows that can be checked for envy.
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
          ? 'No plan under these house rules is free of envy. This one has the least.'
          : 'No plan free of envy was found under these house rules. This one came closest.'}{' '}
        {relaxation &&
          `Allowing ${listed(loosened)} would ${relaxation.isEnough ? 'end the envy' : 'lessen it'}.`}{' '}
        {!host && 'The host can try other rules.'}{' '}
        {wish > (rules.shortest ?? 1) &&
          `You asked for ${lengthText(ground.scale, wish)} running; asking for less may help too.`}
      </p>
      {host && relaxation && (
        <div className="row">
          <Action run={() => setRules(host, relaxation.rules)}>Allow that, and plan again</Action>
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
      <summary>Try other house rules</summary>
      {draft && (
        <Form
          button="Plan again by these rules"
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
