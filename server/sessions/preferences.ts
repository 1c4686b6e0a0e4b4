// What plans go by: people's sketches, and the host's house rules.
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { longestWish } from '#shared/plans/entitlements.ts';
import { requireWorkable, type HouseRules } from '#shared/plans/rules.ts';
import { Refusal } from '#shared/refusal.ts';
import { countedUnits, unitCount } from '#shared/resource/scale.ts';
import type { Sketch } from '#shared/wire/session.ts';
import { requireHost, requireSeat, type Viewer } from './access.ts';
import type { SessionEvent } from './events.ts';
import { playersOf, seatOf, type SessionState } from './state.ts';

export function saveSketch(state: SessionState, viewer: Viewer, sketch: Sketch): SessionEvent[] {
  const seat = requireSeat(viewer);
  const held = seatOf(state, seat);
  requireNotEnded(state);
  if (state.settings.classCode && state.outcome)
    throw new Refusal('wrong_moment', () => t('This round is over.'));
  if (held.sketchSaves >= LIMITS.sketchSaves) {
    throw new Refusal('limit_reached', () =>
      t('A sketch can be changed {limit} times, and yours has been.', {
        limit: LIMITS.sketchSaves,
      }),
    );
  }
  if (held.repaints >= LIMITS.replans) {
    throw new Refusal('limit_reached', () =>
      t(
        'Each person can ask for a new plan {limit} times, and you have. You can still propose a change.',
        { limit: LIMITS.replans },
      ),
    );
  }
  const longest = longestWish(state.entitlements, seat, unitCount(state.scale));
  if ((sketch.shortest ?? 1) > Math.max(longest, state.layout?.rules.shortest ?? 1)) {
    throw new Refusal('bad_request', () =>
      t(
        'shortest: you can ask for at most {amount} at a stretch, which is your part of the whole.',
        { amount: countedUnits(state.scale, longest) },
      ),
    );
  }
  return [{ type: 'sketched', seat, sketch }];
}

export function setRules(state: SessionState, viewer: Viewer, rules: HouseRules): SessionEvent[] {
  requireHost(viewer);
  requireNotEnded(state);
  if (!state.layout)
    throw new Refusal('wrong_moment', () =>
      t('This session was made without house rules, so it has no plan.'),
    );
  if (JSON.stringify(rules) === JSON.stringify(state.layout.rules)) return [];
  requireWorkable(state.settings.resource, rules, playersOf(state));
  if (state.notices.filter(({ kind }) => kind === 'rules').length >= LIMITS.replans) {
    throw new Refusal('limit_reached', () =>
      t('The rules can be changed {limit} times, and they have been.', { limit: LIMITS.replans }),
    );
  }
  return [{ type: 'ruled', rules }];
}

function requireNotEnded({ outcome }: SessionState): void {
  if (outcome === 'ended') throw new Refusal('wrong_moment', () => t('This session is over.'));
}
